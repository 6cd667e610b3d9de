package jiffy.cli;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.edit.Edit;
import jiffy.edit.FrameList;
import jiffy.edit.FrameSteps;
import jiffy.edit.Region;
import jiffy.edit.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that {@code edit} and {@code export} share. */
final class EditOptions {
    static final String LIST_HELP = "such as 0,4-2,7,7,9- where a falling range runs backwards";

    @Option(
            names = "--every",
            paramLabel = "N",
            description = "Only every Nth frame, each taking the time of those that it stands for.")
    private int every = 1;

    @Option(names = "--region", paramLabel = "X,Y,WxH", description = "Only this rectangle of the picture.")
    private @Nullable String region;

    int every(Function<String, ParameterException> usageError) {
        if (every < 1 || every > Edit.MAX_FRAMES) {
            throw usageError.apply("--every must be from 1 to 65535");
        }
        return every;
    }

    Optional<Step> crop(Function<String, ParameterException> usageError) {
        if (region == null) {
            return Optional.empty();
        }
        Matcher parts = Pattern.compile("(\\d{1,5}), ?(\\d{1,5}), ?([1-9]\\d{0,4})[xX×]([1-9]\\d{0,4})")
                .matcher(region);
        if (!parts.matches()) {
            throw usageError.apply("--region must be a corner and a size, such as 10,20,160x100");
        }
        IntUnaryOperator part = group -> Integer.parseInt(parts.group(group));
        return Optional.of(FrameSteps.crop(
                new Region(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3), part.applyAsInt(4))));
    }

    static FrameList parseList(String flag, String text, Function<String, ParameterException> usageError) {
        return FrameList.parse(text)
                .orElseThrow(() -> usageError.apply(
                        flag + " must be a number or a range, such as 7-20, or a list of up to 10,000 of those"));
    }
}
