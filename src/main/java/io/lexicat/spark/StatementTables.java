package io.lexicat.spark;

import io.lexicat.extract.MergeKey;
import io.lexicat.format.merge.Claim;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** Makes tables of statements of the rows of documents. */
final class StatementTables {
  private StatementTables() {}

  /** A row for each statement. */
  static Dataset<Row> flat(Dataset<Row> documents) {
    return documents
        .selectExpr(
            "id as document", "place as location", "posexplode(sentences) as (number, sentence)")
        .selectExpr(
            "document",
            "location",
            "number + 1 as sentence",
            "sentence.begin",
            "sentence.end",
            "sentence.text",
            "inline(sentence.statements)");
  }

  /** A row for each distinct statement, as {@code extract --merge} gives. */
  static Dataset<Row> merged(Dataset<Row> statements) {
    String family = "over (partition by agent_key, predicate, patient_key, manner, asserted)";
    return statements
        .withColumn("agent_key", apply(MergeKey::ofName, "agent_name"))
        .withColumn("patient_key", apply(MergeKey::ofName, "patient_name"))
        .withColumn("manner", apply(MergeKey::ofManner, "manner"))
        .withColumn(
            "rank",
            functions.expr(
                "row_number() over (partition by agent_key, predicate, patient_key, manner, negated, asserted order by location, sentence)"))
        .groupBy("agent_key", "predicate", "patient_key", "manner", "negated", "asserted")
        .agg(
            functions.expr("min_by(agent_name, rank) as agent_name"),
            functions.expr("min_by(patient_name, rank) as patient_name"),
            functions.expr("count(*) as count"),
            functions.expr(
                "bool_or(agent_name != '' and (patient_name = '') = (patient = '')) as named"),
            functions.expr("count(distinct location) as documents"),
            functions.expr(
                "sort_array(collect_list(if(rank <= "
                    + Claim.MOST_EVIDENCE
                    + ", struct(document, sentence, begin, end, text), null))) as evidence"))
        .selectExpr(
            "agent_name",
            "predicate",
            "patient_name",
            "manner",
            "negated",
            "asserted",
            "asserted and count_if(named) " + family + " > 1 as conflict",
            "count",
            "documents",
            "evidence");
  }

  private static Column apply(UDF1<String, String> function, String column) {
    return functions.udf(function, DataTypes.StringType).apply(functions.col(column));
  }
}
