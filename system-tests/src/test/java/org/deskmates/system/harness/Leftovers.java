package org.deskmates.system.harness;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Searches the whole database, so that a table added later is searched too. */
public final class Leftovers {
    private Leftovers() {}

    /** The tables in which some row holds the text. */
    public static List<String> tablesHolding(Stack stack, String text) {
        return Unchecked.get(() -> {
            try (Connection database = stack.database();
                    ResultSet tables = database.getMetaData().getTables(null, "public", "%", new String[] {"TABLE"})) {
                List<String> holding = new ArrayList<>();
                while (tables.next()) {
                    if (holds(database, tables.getString("TABLE_NAME"), text)) {
                        holding.add(tables.getString("TABLE_NAME"));
                    }
                }
                return holding;
            }
        });
    }

    /** A row as text shows its bytes in hexadecimal. */
    private static boolean holds(Connection database, String table, String text) throws SQLException {
        String sql = "select from \"" + table + "\" as found where strpos(found::text, ?) > 0"
                + " or strpos(found::text, encode(convert_to(?, 'UTF8'), 'hex')) > 0 limit 1";
        try (PreparedStatement search = database.prepareStatement(sql)) {
            search.setString(1, text);
            search.setString(2, text);
            return search.executeQuery().next();
        }
    }
}
