package dev.kiruna.benchmarks.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Reads and removes what the runs write. Parquet is read by DuckDB. */
public final class Outputs {
    private static final String ROWS =
            "select count(*) || ' ' || bit_xor(hash(t)) from read_parquet(?, file_row_number = true) t";

    private Outputs() {}

    /** A table's count of rows, and a hash of each with its position. */
    public static String rows(Path table) throws IOException {
        return query(ROWS, List.of(table)).get(0);
    }

    /** The count and the CRC of a file's bytes. */
    static String bytes(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            return in.transferTo(OutputStream.nullOutputStream()) + " " + crc.getValue();
        }
    }

    /** What must be the same of each file in a folder, if there is one: the rows of Parquet, the bytes of any other. */
    static Map<String, String> digests(Path folder) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        if (Files.exists(folder)) {
            List<Path> tables = new ArrayList<>();
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    if (file.toString().endsWith(".parquet")) {
                        tables.add(file);
                    } else {
                        digests.put(file.getFileName().toString(), bytes(file));
                    }
                }
            }
            List<String> rows = tables.isEmpty() ? List.of() : query(ROWS, tables);
            for (int i = 0; i < rows.size(); i++) {
                digests.put(tables.get(i).getFileName().toString(), rows.get(i));
            }
        }
        return digests;
    }

    /** The one value that a query gives for each table, whose path is its parameter. */
    static List<String> query(String query, List<Path> tables) throws IOException {
        List<String> results = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:")) {
            for (Path table : tables) {
                try (PreparedStatement statement = connection.prepareStatement(query)) {
                    statement.setString(1, table.toString());
                    try (ResultSet result = statement.executeQuery()) {
                        results.add(result.next() ? String.valueOf(result.getString(1)) : "");
                    }
                }
            }
        } catch (SQLException e) {
            throw new IOException(
                    "cannot read " + tables.get(Math.min(results.size(), tables.size() - 1)) + ": " + e, e);
        }
        return results;
    }

    /** Removes a file, or a folder with all that is in it, if it is there. */
    public static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
