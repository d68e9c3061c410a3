package dev.gyre.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  @Test
  void aModuleComesOnceAndBeforeThoseThatImportIt() {
    Map<String, String> sources =
        Map.of(
            "p/main.js",
                "import { b } from \"./q/b.js\";\nimport {\n  a,\n} from \"p/a.js\";\nb(a);\n",
            "p/q/b.js", "import { a } from \"../a.js\";\nexport function b() {}\n",
            "p/a.js", "export const a = '$1';\n");

    assertThat(Linker.link("p/main.js", sources::get))
        .containsOnlyOnce("const a = '$1';")
        .containsSubsequence("return { a }", "function b", "return { b }", "b(a)")
        .doesNotContain("import", "export");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export default 1;",
        "import * as all from \"./b.js\";",
        "import { a as b } from \"./b.js\";",
        "import { a } from \"./a.js\";",
        "const end = '</SCRIPT>';"
      })
  void whatCannotBeInlinedIsRefusedByName(String source) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Linker.link("p/a.js", Map.of("p/a.js", source, "p/b.js", "")::get))
        .withMessageContaining("p/a.js");
  }
}
