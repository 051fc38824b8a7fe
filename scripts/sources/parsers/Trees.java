import com.sun.source.util.JavacTask;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Writes each file's declarations as the compiler prints them. */
class Trees {
  public static void main(String[] names) throws Exception {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, null).getJavaFileObjects(names);
    for (var unit : ((JavacTask) compiler.getTask(null, null, problem -> {}, null, null, files)).parse()) {
      var name = Path.of(unit.getSourceFile().getName()).getFileName().toString();
      Files.writeString(Path.of("out", name), unit.getPackage() + " " + unit.getImports() + unit.getTypeDecls());
    }
  }
}
