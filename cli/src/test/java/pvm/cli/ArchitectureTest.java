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
  static final ArchRule ONLY_THE_JIT_USES_ASM =
      noClasses()
          .that()
          .resideOutsideOfPackage("pvm.machine.jit..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("org.objectweb..");

  @ArchTest
  static final ArchRule A_PLAIN_RUN_NEEDS_NO_LIBRARY =
      noClasses()
          .that()
          .resideInAnyPackage("pvm.cli", "pvm.cli.io", "pvm.cli.run")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("picocli..", "org.jline..");

  @ArchTest
  static final ArchRule NO_PACKAGE_CYCLES = slices().matching("pvm.(**)").should().beFreeOfCycles();
}
