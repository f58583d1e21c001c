package io.lexicat.format.merge;

import io.lexicat.extract.MergeKey;
import io.lexicat.text.Markup;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes merged statements as a directed graph in GraphML. A node's id is its name. */
public final class GraphMl {
  /**
   * Cytoscape shows a node's {@code name} and an edge's {@code interaction}, and Gephi a {@code
   * label} and a {@code weight}.
   */
  private static final List<Key> KEYS =
      List.of(
          new Key("interaction", "string", Claim::label),
          new Key("label", "string", Claim::label),
          new Key("predicate", "string", Claim::predicate),
          new Key("manner", "string", Claim::manner),
          new Key("negated", "boolean", Claim::negated),
          new Key("asserted", "boolean", Claim::asserted),
          new Key("conflict", "boolean", Claim::conflict),
          new Key("count", "long", Claim::count),
          new Key("weight", "double", Claim::count),
          new Key("documents", "long", Claim::documents),
          new Key("evidence", "string", Claim::quoted));

  private record Key(String name, String type, Function<Claim, Object> value) {}

  private GraphMl() {}

  public static void write(Claims claims, Writer out) throws IOException {
    out.append(Markup.XML_DECLARATION)
        .append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (String name : List.of("name", "label")) {
      line(
          new Markup()
              .empty(
                  "key",
                  "id",
                  "node_" + name,
                  "for",
                  "node",
                  "attr.name",
                  name,
                  "attr.type",
                  "string"),
          out);
    }
    for (Key key : KEYS) {
      line(
          new Markup()
              .empty(
                  "key",
                  "id",
                  key.name,
                  "for",
                  "edge",
                  "attr.name",
                  key.name,
                  "attr.type",
                  key.type),
          out);
    }
    out.write("<graph id=\"statements\" edgedefault=\"directed\">\n");
    Map<String, String> respelt = nodes(claims, out);
    long number = 0;
    for (Iterator<Claim> each = claims.all(); each.hasNext(); ) {
      Claim claim = each.next();
      if (claim.joinsNames()) {
        var edge =
            new Markup()
                .open(
                    "edge",
                    "id",
                    "e" + number++,
                    "source",
                    respelt.getOrDefault(claim.agent(), claim.agent()),
                    "target",
                    respelt.getOrDefault(claim.patient(), claim.patient()));
        KEYS.forEach(
            key -> edge.element("data", key.value.apply(claim).toString(), "key", key.name));
        line(edge.close(), out);
      }
    }
    out.write("</graph>\n</graphml>\n");
  }

  /** Returns the names that are another spelling of a node's. */
  private static Map<String, String> nodes(Claims claims, Writer out) throws IOException {
    Map<String, String> respelt = new HashMap<>();
    try (SortedLines names = claims.newSort()) {
      for (Iterator<Claim> each = claims.all(); each.hasNext(); ) {
        Claim claim = each.next();
        for (String name :
            claim.joinsNames() ? List.of(claim.agent(), claim.patient()) : List.<String>of()) {
          // The spelling in lower case sorts first.
          names.add(
              MergeKey.ofName(name) + "\t" + (MergeKey.ofName(name).equals(name) ? "" : name));
        }
      }
      String node = "";
      for (Iterator<String> each = names.lines().iterator(); each.hasNext(); ) {
        String[] spellings = each.next().split("\t", 2);
        String name = spellings[1].isEmpty() ? spellings[0] : spellings[1];
        if (!MergeKey.ofName(node).equals(spellings[0])) {
          node = name;
          line(
              new Markup()
                  .open("node", "id", name)
                  .element("data", name, "key", "node_name")
                  .element("data", name, "key", "node_label")
                  .close(),
              out);
        } else if (!name.equals(node)) {
          respelt.put(name, node);
        }
      }
    }
    return respelt;
  }

  private static void line(Markup element, Writer out) throws IOException {
    out.append(element.toString()).append('\n');
  }
}
