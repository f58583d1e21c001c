package io.lexicat.format.markup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Cuts a file of any length into its articles, and holds one at a time. */
public final class ArticleSets {
  private ArticleSets() {}

  /** Each call gives the next article of some XML, or throws if the rest cannot be read. */
  public static Supplier<Optional<Excerpt>> ofXml(TextStream stream, ArticleFormat format) {
    var source = new SourceWindow(stream);
    StreamParser parser = new StreamParser(Xml.parser()).parse(source, "");
    Iterator<Element> closed = parser.iterator();
    Evaluator article = Selector.evaluatorOf(format.article);
    return () -> {
      while (closed.hasNext()) {
        Element element = closed.next();
        boolean whole =
            element.is(article) && element.parents().stream().noneMatch(above -> above.is(article));
        boolean root = element.parent() instanceof Document;
        if ((whole || root) && Xml.isOpen(element)) {
          throw Xml.cutShort(stream.name(), source.lastLine(), element.tagName());
        } else if (whole) {
          Optional<String> id = Optional.ofNullable(format.fieldsOf(element).get(ArticleFormat.ID));
          Excerpt found =
              source.take(element.sourceRange().startPos(), element.endSourceRange().endPos(), id);
          element.empty().remove();
          return Optional.of(found);
        }
      }
      if (source.hasOnlyOtherText()) {
        throw format.absent(stream.name());
      }
      return Optional.empty();
    };
  }

  /** The same for BioC's JSON, where a document is any object that has passages. */
  public static Supplier<Optional<Excerpt>> ofJson(TextStream stream) {
    var source = new SourceWindow(stream);
    try {
      JsonParser json = BiocJson.JSON.createParser(source);
      Deque<OpenObject> open = new ArrayDeque<>();
      return () -> next(json, open, source, stream.name());
    } catch (IOException e) {
      throw TextStream.unreadable(stream.name(), e);
    }
  }

  private static final class OpenObject {
    long begin;
    Optional<String> id = Optional.empty();
    boolean hasPassages;
  }

  private static Optional<Excerpt> next(
      JsonParser json, Deque<OpenObject> open, SourceWindow source, String name) {
    try {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        long at = json.currentTokenLocation().getCharOffset();
        if (token == JsonToken.START_OBJECT) {
          open.push(new OpenObject());
          open.element().begin = at;
        } else if (token == JsonToken.END_OBJECT) {
          OpenObject object = open.pop();
          if (object.hasPassages) {
            return Optional.of(source.take(object.begin, at + 1, object.id));
          }
        } else if (token == JsonToken.START_ARRAY && "passages".equals(json.currentName())) {
          open.element().hasPassages = true;
          json.skipChildren();
        } else if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && "id".equals(json.currentName())) {
          open.element().id = Optional.of(json.getText());
        }
      }
    } catch (JsonProcessingException e) {
      throw LexicatException.at(
          name,
          json.currentLocation().getLineNr(),
          "malformed JSON (" + e.getOriginalMessage() + ")",
          "fetch or export it again");
    } catch (IOException e) {
      throw TextStream.unreadable(name, e);
    }
    if (source.hasOnlyOtherText()) {
      throw ArticleFormat.BIOC.absent(name);
    }
    return Optional.empty();
  }
}
