/** Commands to TC transfer frames and CLTUs, and their delivery by COP-1. */
@NullMarked
package dev.kiruna.codecs.uplink;

import org.jspecify.annotations.NullMarked;
