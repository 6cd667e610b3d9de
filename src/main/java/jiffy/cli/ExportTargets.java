package jiffy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.batch.Input;
import jiffy.io.staging.WritePolicy;
import jiffy.write.export.BatchTargets;
import jiffy.write.export.ExportFormat;

/** Where each input of an export goes. */
final class ExportTargets {
    private final ExportFormat format;
    private final boolean makesFolders;
    private final IdentityHashMap<Input, Path> byInput = new IdentityHashMap<>();

    private ExportTargets(ExportFormat format, boolean makesFolders, List<Input> inputs, List<Path> targets) {
        this.format = format;
        this.makesFolders = makesFolders;
        IntStream.range(0, inputs.size()).forEach(i -> byInput.put(inputs.get(i), targets.get(i)));
    }

    static ExportTargets single(Path target, ExportFormat format, Input input) {
        return new ExportTargets(format, false, List.of(input), List.of(target));
    }

    static ExportTargets inFolder(Path folder, ExportFormat format, List<Input> inputs) throws IOException {
        List<Path> names = new ArrayList<>();
        for (Input input : inputs) {
            names.add(input.relativePath());
        }
        return new ExportTargets(format, true, inputs, BatchTargets.inFolder(folder, format, names));
    }

    ExportFormat format() {
        return format;
    }

    /** An opened input's target, whose folder is made if it is part of a batch. */
    Path prepare(Input input, WritePolicy policy) throws IOException {
        Path target = requireNonNull(byInput.get(input));
        if (makesFolders) {
            policy.createFolderFor(target);
        }
        return target;
    }
}
