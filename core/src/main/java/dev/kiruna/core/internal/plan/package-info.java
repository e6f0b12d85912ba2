/** Compiles definitions into plans, and reads packets by them. docs/architecture.md explains the parts. */
@NullMarked
package dev.kiruna.core.internal.plan;

import org.jspecify.annotations.NullMarked;
