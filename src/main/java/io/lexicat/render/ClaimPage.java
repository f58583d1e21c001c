package io.lexicat.render;

import io.lexicat.format.merge.Claim;
import io.lexicat.format.merge.Claims;
import io.lexicat.text.Markup;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes merged statements as one page, with a picture of the graph and a table to search. It needs
 * no other file.
 */
public final class ClaimPage {
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_EDGES = 40;
  private static final int MOST_SENTENCES = 10;

  private static final String SCRIPT =
      """
      const search = document.querySelector("input");
      const rows = [...document.querySelectorAll("tbody tr")].map((row) => [row, row.textContent.toLowerCase()]);
      search.oninput = () => {
        const words = search.value.toLowerCase().split(" ");
        for (const [row, text] of rows) row.hidden = !words.every((word) => text.includes(word));
      };
      for (const node of document.querySelectorAll(".node")) {
        node.onclick = () => {
          search.value = node.firstChild.textContent;
          search.oninput();
          search.focus();
        };
      }
      """;

  private static final String STYLE =
      """
      svg { width: 100%; max-width: 70rem; border: 1px solid #ddd; margin: 1rem 0; display: block }
      text { text-anchor: middle; dominant-baseline: middle; paint-order: stroke; stroke: white; stroke-width: 4px }
      .node { font-weight: 600; font-size: 13px; cursor: pointer } .verb { font-size: 11px; fill: #345 }
      .edge { fill: none; stroke: #789 } .conflict { stroke: #a11; color: #a11; font-weight: 600 }
      table { border-collapse: collapse } td, th { border-top: 1px solid #ddd; padding: .2rem .6rem; text-align: left; vertical-align: top }
      input { font: inherit; width: 20rem; max-width: 100% } summary { cursor: pointer }
      </style></head><body>
      <h1>What the corpus says</h1>
      <p>The picture has the commonest statements. Choose a name to search for it. A question mark follows a statement that is not asserted.</p>
      """;

  private ClaimPage() {}

  public static void write(Claims claims, Writer out) throws IOException {
    List<Claim> drawn = new ArrayList<>();
    for (Iterator<Claim> each = claims.all(); each.hasNext() && drawn.size() < MOST_EDGES; ) {
      Optional.of(each.next()).filter(Claim::joinsNames).ifPresent(drawn::add);
    }
    out.append(
            HtmlWriter.opening("Statements")
                .replace(
                    "default-src 'none';",
                    "default-src 'none'; script-src 'sha256-" + digest() + "';"))
        .append(STYLE);
    out.append(drawn.isEmpty() ? "" : new ClaimGraph(drawn).svg().toString());
    out.write(
        "\n<p><label>Search <input type=\"search\"></label></p>\n<table><thead><tr><th>Agent<th>Predicate<th>Patient<th>Count<th>Evidence</thead><tbody>\n");
    long count = 0;
    for (Iterator<Claim> each = claims.all(); each.hasNext(); count++) {
      Claim claim = each.next();
      out.append(count < MOST_ROWS ? row(claim) + "\n" : "");
    }
    out.write("</tbody></table>\n");
    if (count > MOST_ROWS) {
      out.write(
          String.format(
              Locale.ROOT,
              "<p>These are the first %,d of %,d statements. CSV, JSON and GraphML hold them all.</p>\n",
              MOST_ROWS,
              count));
    }
    out.write("<script>" + SCRIPT + "</script></body></html>\n");
  }

  private static Markup row(Claim claim) {
    var row =
        new Markup()
            .open("tr")
            .element("td", claim.agent() + " ")
            .open("td")
            .text(claim.label() + " ");
    if (claim.conflict()) {
      row.element("span", "in conflict ", "class", "conflict");
    }
    row.close().element("td", claim.patient() + " ").element("td", claim.count() + " ");
    row.open("td")
        .open("details")
        .element(
            "summary", claim.documents() + (claim.documents() == 1 ? " document" : " documents"));
    claim.evidence().stream()
        .limit(MOST_SENTENCES)
        .forEach(one -> row.element("p", one.document() + ": " + one.text(), "dir", "auto"));
    return row.close().close().close();
  }

  /** The page's policy lets this script run, and no other. */
  private static String digest() {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(SCRIPT.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
