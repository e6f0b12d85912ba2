/**
 * What the other modules need of the engine beyond the public API. Its methods take the API's types, and none shows a
 * plan. It is the last stage: nothing else in this module uses it.
 */
@NullMarked
package dev.kiruna.core.internal.spi;

import org.jspecify.annotations.NullMarked;
