package dev.frond.spark;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import scala.Option;
import scala.Tuple3;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Adds the SQL functions to every session, in any language: Spark finds this class as a service.
 * Unlike a registered UDF, such a function can have an optional argument, and can check it before
 * any task starts.
 */
public final class FrondFunctions implements SparkSessionExtensionsProvider {
  /** Called by Spark. */
  public FrondFunctions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions session) {
    add(session, "frond_encode", EncodeFunction::new);
    add(session, "frond_decode", DecodeFunction::new);
    add(session, "frond_trim", TrimFunction::new);
    add(session, "frond_placeholder", PlaceholderFunction::new);
    add(session, "frond_info", InfoFunction::new);
    return BoxedUnit.UNIT;
  }

  private static void add(
      SparkSessionExtensions session, String name, Function<List<String>, SqlFunction> ofOptions) {
    session.injectFunction(
        new Tuple3<>(
            new FunctionIdentifier(name),
            new ExpressionInfo(FrondFunctions.class.getName(), name),
            arguments -> {
              try {
                return call(name, CollectionConverters.asJava(arguments), ofOptions);
              } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
              }
            }));
  }

  private static Expression call(
      String name, List<Expression> arguments, Function<List<String>, SqlFunction> ofOptions) {
    if (arguments.isEmpty()
        || arguments.size() > 2
        || !List.of(DataTypes.BinaryType, DataTypes.NullType)
            .contains(arguments.get(0).dataType())) {
      throw new IllegalArgumentException("give a file's bytes as BINARY, and then any options");
    }
    SqlFunction function =
        ofOptions.apply(arguments.size() == 1 ? List.of() : words(arguments.get(1)));
    return new ScalaUDF(
        function,
        function.type(),
        CollectionConverters.asScala(arguments.subList(0, 1)).toList(),
        scala.collection.immutable.List$.MODULE$.empty(),
        Option.empty(),
        Option.apply(name),
        /* nullable= */ true,
        /* udfDeterministic= */ true);
  }

  private static List<String> words(Expression options) {
    Object text = options.foldable() ? options.eval(null) : null;
    if (text == null || !(options.dataType() instanceof StringType)) {
      throw new IllegalArgumentException("the options must be a constant, such as '--fit 64x64'");
    }
    return Pattern.compile("\\s+")
        .splitAsStream(text.toString())
        .filter(w -> !w.isEmpty())
        .toList();
  }
}
