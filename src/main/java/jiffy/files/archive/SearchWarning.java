package jiffy.files.archive;

/**
 * Why a search of a container may have missed FLICs.
 *
 * @param isDamage whether the container is damaged, and not only of a kind that Jiffy cannot read in full
 */
public record SearchWarning(String sentence, boolean isDamage) {
    static SearchWarning cutOff(String container) {
        return new SearchWarning(container + " is cut off, so FLICs may be missing.", true);
    }

    SearchWarning and(SearchWarning other) {
        return new SearchWarning(sentence + " " + other.sentence, isDamage || other.isDamage);
    }
}
