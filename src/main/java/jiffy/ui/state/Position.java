package jiffy.ui.state;

/**
 * A file's place among those that can be paged through.
 *
 * @param number from 1
 */
public record Position(int number, int count) {}
