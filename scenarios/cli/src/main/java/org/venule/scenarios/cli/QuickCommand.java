package org.venule.scenarios.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A command that takes its usual options without picocli, whose reflection would be a third of its start. Each run of a
 * Veins study starts two such. Help, other options and mistakes are all left to picocli.
 */
interface QuickCommand {
    /** Sets what picocli would set, and returns false for an option that is not a usual one. */
    boolean take(String option, String value);

    /** The same for the words after {@code --}. It also returns false if a required option is missing. */
    boolean takeOperands(List<String> words);

    int execute(PrintWriter out, PrintWriter err) throws IOException;

    /** Empty unless the arguments are the usual ones of such a command. */
    static Optional<QuickCommand> parse(List<String> arguments) {
        Deque<String> words = new ArrayDeque<>(arguments);
        String name = words.poll();
        if (!VeinsCommand.NAME.equals(name) && !VeinsRadiosCommand.NAME.equals(name)) {
            return Optional.empty();
        }
        QuickCommand command = VeinsCommand.NAME.equals(name) ? new VeinsCommand() : new VeinsRadiosCommand();
        Set<String> seen = new HashSet<>();
        while (!words.isEmpty() && !words.element().equals("--")) {
            String[] parts = words.remove().split("=", 2);
            String value = parts.length == 2 ? parts[1] : words.poll();
            if (value == null || value.startsWith("-") || !seen.add(parts[0]) || !command.take(parts[0], value)) {
                return Optional.empty();
            }
        }
        words.poll();
        return command.takeOperands(List.copyOf(words)) ? Optional.of(command) : Optional.empty();
    }
}
