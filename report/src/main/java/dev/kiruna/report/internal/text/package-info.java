/** Wording that the pages share with the command. */
@NullMarked
package dev.kiruna.report.internal.text;

import org.jspecify.annotations.NullMarked;
