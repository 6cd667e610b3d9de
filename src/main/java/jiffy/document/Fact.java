package jiffy.document;

/** One thing that a header says, for people to read. */
public record Fact(String name, String value) {}
