/** Packets from TM, AOS, TC and USLP transfer frames, with the channel coding around them. */
@NullMarked
package dev.kiruna.codecs.frame;

import org.jspecify.annotations.NullMarked;
