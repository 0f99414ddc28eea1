package pvm.cli.show;

import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.Compilation;
import pvm.compiler.Session;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.Listing;
import pvm.compiler.tac.print.Tables;
import pvm.compiler.tac.translate.Translation;
import pvm.compiler.tree.Program;
import pvm.compiler.view.DagView;
import pvm.compiler.view.FlowView;
import pvm.compiler.view.Picture;
import pvm.compiler.view.SymbolView;
import pvm.compiler.view.TokenView;
import pvm.compiler.view.TreeView;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.ContainerListing;
import pvm.pcode.text.Disassembler;
import pvm.pcode.verify.Verifier;

/** Takes a program as far as a stage, and describes it there. */
public final class Viewer {
  private final Input input;
  private final Style style;
  private final Streams streams;

  public Viewer(Input input, Style style, Streams streams) {
    this.input = input;
    this.style = style;
    this.streams = streams;
  }

  public String text(View view) throws InvalidModuleException {
    Layout layout = style.layout(view, input.pipeline().conditions());
    return switch (view) {
      case TOKENS -> tokens();
      case AST -> TreeView.text(tree(), style.plain());
      case SYMBOLS -> SymbolView.of(declarations(), style.bytes());
      case TAC -> {
        Translation translation = translate();
        yield Listing.of(translation.program(), layout, translation.remarks());
      }
      case QUADS -> Tables.of(translate().program(), layout, Tables.Form.QUADS);
      case TRIPLES -> Tables.of(translate().program(), layout, Tables.Form.TRIPLES);
      case INDIRECT -> Tables.of(translate().program(), layout, Tables.Form.INDIRECT);
      case CFG -> new FlowView(translate().program(), layout).text();
      case DAG -> new DagView(translate().program(), layout).text();
      case PCODE ->
          style.plain()
              ? Disassembler.plain(input.module(streams))
              : Disassembler.full(input.module(streams));
      case CONTAINER -> ContainerListing.of(input.container(streams));
    };
  }

  /** The picture of a view that {@link View#isGraph is a graph}. */
  public Picture picture(View view) throws InvalidModuleException {
    if (view == View.AST) {
      return TreeView.picture(tree(), style.plain());
    }
    Layout layout = style.layout(view, input.pipeline().conditions());
    TacProgram program = translate().program();
    return view == View.CFG
        ? new FlowView(program, layout).picture()
        : new DagView(program, layout).picture();
  }

  /** Only the lexer runs, so a program need not parse to have its tokens shown. */
  private String tokens() {
    if (input.isContainer()) {
      throw new Refusal(input.name() + ": a container has no tokens; show those of its source");
    }
    Diagnostics diagnostics = new Diagnostics(input.source());
    FrontEnd frontEnd = new Session(input.options()).frontEnd(input.language());
    String text = TokenView.of(frontEnd == null ? null : frontEnd.lexer(diagnostics), diagnostics);
    if (diagnostics.hasErrors()) {
      throw new Refusal(diagnostics.toException());
    }
    streams.say(diagnostics.all());
    return text;
  }

  private Program tree() throws InvalidModuleException {
    Program tree = compile().tree();
    if (tree == null) {
      throw new Refusal(
          input.name() + ": only Pascal, C and TINY source has a syntax tree; try 'pvm show dag'");
    }
    return tree;
  }

  private PcodeModule declarations() throws InvalidModuleException {
    Compilation compilation = compile();
    return compilation.tac() != null ? compilation.tac().declarations() : compilation.module();
  }

  private Translation translate() throws InvalidModuleException {
    Style.require(
        !style.explain() || !input.pipeline().optimize(),
        "--explain tells how the code was generated, so it does not go with --optimize");
    Compilation compilation = compile();
    Style.require(
        compilation.tree() != null || !(style.bytes() || style.explain()),
        (style.bytes() ? "--bytes" : "--explain")
            + " needs a Pascal, C or TINY source to translate");
    return input.pipeline().translate(compilation, style.bytes(), style.explain());
  }

  private Compilation compile() throws InvalidModuleException {
    Compilation compilation = input.loadDirectly();
    Verifier.verify(compilation.module());
    streams.say(compilation.warnings());
    return compilation;
  }
}
