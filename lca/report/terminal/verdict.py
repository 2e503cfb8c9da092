"""The lines that the terminal opens with."""

from lca.report.content import headline
from lca.report.content.run import Contents
from lca.report.terminal.layout import Screen, line, wrapped


def show_verdict(screen: Screen, contents: Contents) -> None:
    results, say = contents.results, screen.say
    answer = headline.with_scope(contents.answer, results, say, screen.width)
    if len(answer) > screen.width:  # the remarks follow on its second line, which saves one
        paragraph = wrapped(screen, f"{answer} {contents.remarks}")
        paragraph.stylize("bold", end=len(answer))
        screen.print(paragraph, soft_wrap=True)
    else:
        line(screen, answer, "bold")
        if contents.remarks:
            line(screen, contents.remarks)
    about = f"{results.study.name}: {headline.scope(results, say)}"
    if len(about) > screen.width and not screen.details:
        about = f"{results.study.name}: {headline.scope(results, say, sizes=False)}"
    line(screen, about, "dim")
