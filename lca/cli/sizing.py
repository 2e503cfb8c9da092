"""The commands about bridge types."""

from typing import Annotated

import typer

from lca.cli import common
from lca.cli.common import AsJson, Language
from lca.core.errors import fault

NO_PASSING_DESIGN = 1


def size(
    structure: Annotated[str, typer.Argument(help="`lca structures` lists them.")],
    use: Annotated[str, typer.Option(metavar="U", help="footbridge, road or ecoduct.")],
    span: Annotated[str, typer.Option(metavar="S", help="In m.")],
    width: Annotated[str, typer.Option(metavar="W", help="In m.")],
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="A parameter, or a key of the brief."),
    ] = None,
    language: Language = None,
    as_json: AsJson = False,
) -> None:
    """One design: its sizes, bill of materials and checks."""
    from lca.api import sizing
    from lca.report.content.designs import outcome
    from lca.report.terminal.details import show_design
    from lca.report.terminal.layout import line

    say = common.speak(language)
    brief = {"use": use, "span": span, "width": width}
    given = common.pairs(settings, "--set")
    if twice := [key for key in brief if key in given]:
        raise fault("", "has-own-flag", key=twice[0])
    if "spans" in given:
        raise fault("", "size-one-span")
    sized = sizing.size(structure, **brief, **given)
    if as_json:
        common.print_json(sized.to_dict())
    else:
        console = common.console()
        line(
            console, f"{sized.structure}, {span} x {width} m. {outcome(sized.design, say)}", "bold"
        )
        show_design(console, sized.design, sized._build.items)
    if not sized.feasible:
        common.tell(outcome(sized.design, say))
        raise typer.Exit(NO_PASSING_DESIGN)


def structures(language: Language = None, as_json: AsJson = False) -> None:
    """The bridge types, with their uses, range and parameters."""
    from lca.api.sizing import bridge_types

    say = common.speak(language)
    types = common.records(bridge_types())
    if as_json:
        common.print_json({"structures": types})
        return
    console = common.console()
    for row in types:
        spans, widths = ("-".join(map(say.formatted, row[key])) for key in ("spans", "widths"))
        uses = ", ".join(map(say, row["uses"]))
        console.print(row["name"], style="bold")
        for text in (
            say(row["summary"]),
            say(
                "For {uses}; span {spans} m, width {widths} m",
                uses=uses,
                spans=spans,
                widths=widths,
            ),
            say("Parameters: {names}", names=", ".join(row["parameters"])),
        ):
            console.print(f"  {text}")
