package jiffy.cli;

import java.util.List;

/**
 * What became of one file.
 *
 * @param output for standard output, without a last line end; may be empty
 * @param complaints sentences for standard error
 */
record Report(Outcome outcome, String output, List<String> complaints) {}
