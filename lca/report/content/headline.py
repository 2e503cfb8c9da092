"""The lines that every report of a run opens with: what was compared, and the answer."""

from collections import defaultdict
from collections.abc import Container, Sequence

from lca.analysis.verdict import verdict
from lca.core.language import Language
from lca.core.messages import Euros, msg
from lca.impact.assessment import Assessment, Score
from lca.pipeline.results import Results
from lca.report.content.names import some, titles
from lca.report.content.verdict import firmness

NONE_RANKED = msg("No option can be ranked.")
ONLY_RANKED = msg("{name} is the only ranked option, with {amount} ({kind}).")
SHARED_LOWEST = msg("{name} and {second} share the lowest {kind}: {amount}.")
LOWEST = msg("{name} has the lowest {kind}: {amount}, {margin} below {second}.")
# How another method may differ, from most to least.
OTHER_WINNER = msg("{name} comes first under {method}.")
OTHER_ORDER = msg("{name} stays first, but the order changes under {method}.")
NO_ORDER = msg("No option can be ranked under {method}.")
SAME_ORDER = msg("The order is the same under {method}.")


def scope(results: Results, say: Language, sizes: bool = True) -> str:
    """What was compared, in a line."""
    study, parts = results.study, []
    if sizes and (brief := study.brief):
        given = {"use": say(brief.use).capitalize(), "span": brief.span, "width": brief.width}
        if len(brief.lengths) > 1:
            row = given | {"count": len(brief.lengths), "length": brief.length}
            parts.append(say("{use}, {length:g} m in {count} spans, width {width:g} m", **row))
        else:
            parts.append(say("{use}, span {span:g} m, width {width:g} m", **given))
    if scopes := {plan.scope for plan in results.plans} - {"list"}:
        parts.append(say("whole bridge" if "whole-bridge" in scopes else "superstructure only"))
    parts.append(say("{years:g} years", years=study.period))
    if study.changes:
        parts.append(say("{count} service lives", count=len(study.briefs)))
    return " \N{MIDDLE DOT} ".join([*parts, say.text(results.assessment().method.title)])


def with_scope(answer: str, results: Results, say: Language, width: int) -> str:
    """A deck's score must not pass for a bridge's, so the first line says so however it wraps."""
    if {plan.scope for plan in results.plans} != {"superstructure"}:
        return answer
    only = say("superstructure only")
    marked = f"{answer} ({only})"
    return marked if len(marked) <= width else f"{only.capitalize()}: {answer}"


def answer(assessment: Assessment, say: Language, without: Container[str] = ()) -> str:
    """The outcome in a sentence. The summary sheet has the same as a formula."""
    entered = (name for name in assessment.order if name not in without)
    ranked = [(name, s) for name in entered if (s := assessment.scores[name]).rank]
    if not ranked:
        return say(NONE_RANKED)
    (name, best), *others = ranked
    lowest = best.ranked_on or 0.0
    words = {"name": name, "kind": ranking_kind(assessment, say), "amount": Euros(lowest)}
    if not others:
        return say(ONLY_RANKED, **words)
    second, runner_up = others[0]
    if runner_up.rank == best.rank:
        return say(SHARED_LOWEST, second=second, **words)
    lead = (runner_up.ranked_on or 0.0) - lowest
    margin = say.euros(lead, decimals_for(lowest))
    if lowest > 0:
        margin = f"{say.fixed(100 * lead / (lowest + lead), 1)}%"
    return say(LOWEST, second=second, margin=margin, **words)


def differences(compared: Sequence[Assessment], say: Language) -> list[tuple[bool, str]]:
    """How the other methods differ from the first, the most first, and whether in the winner."""
    (first, winners), *others = map(_standing, compared)
    _, *names = titles(each.method for each in compared).values()
    found = defaultdict(list)
    for (ranks, best), title in zip(others, names, strict=True):
        differs = (bool(best) and best != winners, bool(best) and ranks != first, not best, True)
        found[differs.index(True), best].append(say.text(title))
    texts = (OTHER_WINNER, OTHER_ORDER, NO_ORDER, SAME_ORDER)
    return [
        (how == 0, say(texts[how], name=some(best, say), method="; ".join(methods)))
        for (how, best), methods in sorted(found.items())
    ]


def remarks(results: Results, compared: Sequence[Assessment], say: Language) -> str:
    """What follows the answer: the verdict, and any method with a winner that it does not name."""
    found, (first, *others) = verdict(results), compared
    flips = {(flip.choice, flip.winner) for flip in found.flips}

    def is_told(other: Assessment) -> bool:
        own, winner = first.method, other.order[0]
        return (("set", winner) in flips and other.method.standard != own.standard) or (
            ("module-d", winner) in flips and other.method.rules.count_d != own.rules.count_d
        )

    untold = differences([first, *(other for other in others if not is_told(other))], say)
    said = [firmness(found, results.catalogue, say), *(text for upsets, text in untold if upsets)]
    return " ".join(filter(None, said))


def _standing(assessment: Assessment) -> tuple[dict[str, int], tuple[str, ...]]:
    ranks = {name: score.rank for name, score in assessment.scores.items() if score.rank}
    return ranks, tuple(name for name, rank in ranks.items() if rank == 1)


def score_kind(assessment: Assessment, say: Language) -> str:
    """The name of the score, called partial if that of any ranked option is."""
    name = say.text(assessment.method.score_name)
    scores = [s for s in assessment.scores.values() if s.rank] or assessment.scores.values()
    return name if all(s.complete for s in scores) else say("partial {score}", score=name)


def ranking_kind(assessment: Assessment, say: Language) -> str:
    """The name of the figure that gives the ranks."""
    if assessment.left_out:
        return say("{score} on shared indicators", score=say.text(assessment.method.score_name))
    return score_kind(assessment, say)


def in_euros(score: str, say: Language) -> str:
    return say("{score} (EUR)", score=score)


def decimals_for(amount: float) -> int:
    return Euros(amount).decimals


def status(score: Score, say: Language) -> str:
    words = [say("not ranked")] * bool(score.not_ranked)
    if not score.complete:
        words.append(say("partial"))
    elif not score.co2e_complete:
        words.append(say("CO2e partial"))
    return ", ".join(words) or say("complete")
