package dev.kiruna.batch.internal.parquet;

import java.util.List;

/** One column's values for a run of whole rows. */
sealed interface Page {
    /** About how much memory it holds. */
    int memory();

    static int memoryOf(List<Page> pages) {
        int memory = 0;
        for (Page page : pages) {
            memory += page.memory();
        }
        return memory;
    }

    /**
     * A page as it stands in the file.
     *
     * @param bytes the header and the compressed body
     * @param plainLength of the header and the body before compression
     * @param entries the values, nulls included
     */
    record Packed(byte[] bytes, int plainLength, int entries, int nulls, PageBounds bounds) implements Page {
        private static final int OVERHEAD = 96;

        @Override
        public int memory() {
            return bytes.length + OVERHEAD;
        }
    }

    /**
     * A page of labels among which are raw values without one. Those get their place in the dictionary only when the
     * page joins its row group.
     *
     * @param levels already encoded
     * @param ids indexes into the labels followed by the extras
     */
    record Unlabelled(byte[] levels, long[] ids, List<String> extras, int entries) implements Page {
        private static final int PER_EXTRA = 64;

        @Override
        public int memory() {
            return levels.length + Long.BYTES * ids.length + PER_EXTRA * extras.size();
        }
    }
}
