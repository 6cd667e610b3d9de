package jiffy.read.document;

import java.util.List;

/**
 * Rows of text under headings.
 *
 * @param keys each column's name in JSON, which never changes
 */
public record Table(List<String> keys, List<String> headings, List<List<String>> rows) {}
