package jiffy.document;

import java.util.List;

/** Rows of text under headings. */
public record Table(List<String> headings, List<List<String>> rows) {}
