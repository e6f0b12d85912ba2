/** The engine, as stages that each use only earlier ones. docs/architecture.md follows a packet through them. */
@NullMarked
package dev.kiruna.core.internal;

import org.jspecify.annotations.NullMarked;
