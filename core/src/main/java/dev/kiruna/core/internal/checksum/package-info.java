/** CRCs and other checksums, described by their parameters. */
@NullMarked
package dev.kiruna.core.internal.checksum;

import org.jspecify.annotations.NullMarked;
