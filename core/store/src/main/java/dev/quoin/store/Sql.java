package dev.quoin.store;

import dev.quoin.api.QuoinException;
import dev.quoin.core.spi.Json;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Statements on one connection. A failure comes out as {@link QuoinException.Kind#UNAVAILABLE}. */
final class Sql {
    /** Makes a value of the row that a result set is on. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Returns how many rows changed. */
    int update(String statement, Object... arguments) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, arguments);
            return prepared.executeUpdate();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Runs one statement for each item. */
    <T> void updateEach(String statement, Iterable<T> items, Function<T, List<?>> arguments) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (T item : items) {
                bind(prepared, arguments.apply(item).toArray());
                prepared.executeUpdate();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    <T> List<T> list(String query, Row<T> reader, Object... arguments) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, arguments);
            try (ResultSet rows = prepared.executeQuery()) {
                List<T> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(reader.read(rows));
                }
                return values;
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    <T> Optional<T> first(String query, Row<T> reader, Object... arguments) {
        return list(query, reader, arguments).stream().findFirst();
    }

    /** The first column of the first row, or 0. */
    long number(String query, Object... arguments) {
        return first(query, row -> row.getLong(1), arguments).orElse(0L);
    }

    /** JSON text fit for a UTF-8 column, which would turn half a surrogate pair into a question mark. */
    static String json(Object value) {
        String text = Json.write(value);
        if (text.codePoints().noneMatch(Sql::isHalfAPair)) {
            return text;
        }
        var escaped = new StringBuilder();
        text.codePoints()
                .forEach(point -> escaped.append(
                        isHalfAPair(point) ? "\\u" + Integer.toHexString(point) : Character.toString(point)));
        return escaped.toString();
    }

    private static boolean isHalfAPair(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    static QuoinException failure(Exception cause) {
        return new QuoinException(QuoinException.Kind.UNAVAILABLE, "the database failed: " + cause.getMessage(), cause);
    }

    private static void bind(PreparedStatement prepared, Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            prepared.setObject(i + 1, arguments[i]);
        }
    }
}
