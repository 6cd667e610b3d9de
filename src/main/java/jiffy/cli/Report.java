package jiffy.cli;

import java.util.List;
import jiffy.batch.Outcome;

/**
 * The result of processing one file.
 *
 * @param output for standard output, without a last line end; may be empty
 * @param errors sentences for standard error
 */
record Report(Outcome outcome, String output, List<String> errors) {}
