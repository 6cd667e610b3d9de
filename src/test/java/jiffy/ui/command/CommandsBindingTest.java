package jiffy.ui.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandsBindingTest {
    @Test
    void bindersRunOnceAndOnlyAsFarAsTheCommandThatIsNeeded() {
        Commands commands = new Commands();
        List<String> events = new ArrayList<>();
        for (Command command : List.of(Command.PLAY, Command.OPEN, Command.EXPORT)) {
            commands.bindOnDemand(() -> {
                events.add("bind " + command);
                commands.bind(command, () -> events.add("run " + command));
            });
        }
        assertThat(events).isEmpty();

        commands.run(Command.OPEN);
        commands.run(Command.PLAY);

        assertThat(events).containsExactly("bind PLAY", "bind OPEN", "run OPEN", "run PLAY");
    }
}
