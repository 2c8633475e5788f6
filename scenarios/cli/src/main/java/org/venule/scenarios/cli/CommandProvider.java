package org.venule.scenarios.cli;

/**
 * A further subcommand of {@code venule}, with picocli's {@code @Command}. Name the implementation in {@code
 * META-INF/services/org.venule.scenarios.cli.CommandProvider}.
 */
public interface CommandProvider {}
