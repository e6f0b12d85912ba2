/** What subcommands read: the options for databases, packets and frames, and the account of reading them. */
@NullMarked
package dev.kiruna.cli.internal.input;

import org.jspecify.annotations.NullMarked;
