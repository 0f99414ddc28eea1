package pvm.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/** The layers of docs/architecture.md. */
@AnalyzeClasses(packages = "pvm", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
  @ArchTest
  static final ArchRule PCODE_KNOWS_NO_MACHINE =
      noClasses()
          .that()
          .resideInAPackage("pvm.pcode..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("pvm.machine..");

  @ArchTest
  static final ArchRule COMPILER_KNOWS_NO_MACHINE =
      noClasses()
          .that()
          .resideInAPackage("pvm.compiler..")
          .and()
          .resideOutsideOfPackage("pvm.compiler.testing")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("pvm.machine..");

  @ArchTest
  static final ArchRule BACK_ENDS_KNOW_NO_LANGUAGE =
      noClasses()
          .that()
          .resideInAnyPackage("pvm.compiler.tree..", "pvm.compiler.codegen..", "pvm.compiler.tac..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("pvm.compiler.tiny..", "pvm.compiler.pascal..", "pvm.compiler.c..");

  @ArchTest
  static final ArchRule CHECKING_MAKES_NO_CODE =
      noClasses()
          .that()
          .resideInAnyPackage("..check", "..predeclared", "..bound", "..c.type", "..pascal.type")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("pvm.compiler.tree", "..lower");

  @ArchTest
  static final ArchRule LOWERING_REPORTS_NOTHING =
      noClasses()
          .that()
          .resideInAPackage("..lower")
          .should()
          .dependOnClassesThat()
          .haveNameMatching(".*\\.(check\\..*|Diagnostics)");

  @ArchTest
  static final ArchRule ONLY_THE_JIT_AND_THE_BUILD_USE_ASM =
      noClasses()
          .that()
          .resideOutsideOfPackages("pvm.machine.jit..", "pvm.cli.desugar")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("org.objectweb..");

  @ArchTest
  static final ArchRule A_WELL_FORMED_COMMAND_NEEDS_NO_PICOCLI =
      noClasses()
          .that()
          .haveNameNotMatching(".*\\.(FullParser|PicocliModel|CompletionScript)(\\$.*)?")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("picocli..");

  @ArchTest
  static final ArchRule ONLY_A_TERMINAL_NEEDS_JLINE =
      noClasses()
          .that()
          .resideOutsideOfPackages("pvm.cli.dialogue", "pvm.cli.terminal")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("org.jline..");

  @ArchTest
  static final ArchRule NO_PACKAGE_CYCLES = slices().matching("pvm.(**)").should().beFreeOfCycles();
}
