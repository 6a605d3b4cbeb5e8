package dev.frond.encoder.internal.scene.format;

import java.util.ArrayList;
import java.util.List;

/** Decides which runs of rows are one system, although blank lines or words stand between them. */
final class TablePieces {
  /** What stands above a run of rows. A later constant outweighs an earlier one. */
  enum Gap {
    NONE,
    BLANK,
    WORDS,
    HEADER
  }

  private record Piece(Gap above, MapTable table) {}

  private final List<Piece> pieces = new ArrayList<>();

  void start(Gap above, MapTable table) {
    pieces.add(new Piece(above, table));
  }

  void addRow(TableLine row) {
    pieces.get(pieces.size() - 1).table().rows.add(row);
  }

  /** Returns the systems. Probabilities tell where one ends, and one map alone is no system. */
  List<MapTable> joined() {
    List<MapTable> tables = new ArrayList<>();
    double sum = Double.NaN;
    for (Piece piece : pieces) {
      double own = piece.table().probabilitySum();
      if (!tables.isEmpty() && joins(tables.get(tables.size() - 1), sum, piece, own)) {
        tables.get(tables.size() - 1).rows.addAll(piece.table().rows);
        sum += own;
      } else {
        tables.add(piece.table());
        sum = own;
      }
    }
    return tables;
  }

  /** Whether a piece continues a table. If that is a guess, the table gets a note. */
  private static boolean joins(MapTable table, double sum, Piece piece, double ownSum) {
    List<TableLine> rows = piece.table().rows;
    if (piece.above() == Gap.HEADER) {
      return false;
    } else if (table.rows.size() == 1
        || rows.size() == 1
        || sum + ownSum <= 1 + MapTable.ROUNDING) {
      return true;
    } else if (piece.above() == Gap.WORDS || (MapTable.isOne(sum) && MapTable.isOne(ownSum))) {
      return false;
    }
    table.notes.add(
        "the rows from line "
            + rows.get(0).number()
            + " are taken as more of the same system; a title above them would start another");
    return true;
  }
}
