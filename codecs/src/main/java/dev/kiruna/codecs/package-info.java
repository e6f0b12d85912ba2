/** Space packet headers, PUS headers, time codes and checksums, for use without a database. */
@NullMarked
package dev.kiruna.codecs;

import org.jspecify.annotations.NullMarked;
