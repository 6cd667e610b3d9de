package jiffy.read.document;

/**
 * One thing that a file says about itself.
 *
 * @param key its name in JSON, on which programs rely, so it never changes
 * @param name its label for people, which may be reworded
 */
public record Fact(String key, String name, String value) {}
