"""A mend for each failure. Each is rechecked: it clears that failure and brings no new one."""

import contextlib
from functools import cached_property

from checker.design.model import Beam
from checker.design.units import figure
from checker.suggest.describe import differences
from checker.suggest.edits import Edit, edits, key_edits
from checker.suggest.reinforce import reinforced, resized
from checker.suggest.stock import Stock
from checker.suggest.trial import Breach, Exhausted, Trial

_ATTEMPTS = 250
_REDESIGN_ATTEMPTS = 600


class Mender:
    def __init__(self, trial: Trial, design: Beam, stock: Stock) -> None:
        self.trial, self.design, self.stock = trial, design, stock
        trial.attempts_left = 1
        self.breaches = trial.breaches(design) or []
        self.known = {(breach.rule, breach.part, breach.span) for breach in self.breaches}
        self.sites = {breach.site for breach in self.breaches}
        # The edit that mended each failure, for its twin at the other end of the span.
        self._twins: dict[tuple[object, ...], Edit | None] = {}

    def _cures(self, variant: Beam, breach: Breach) -> bool:
        """New zones can move a failure, so any at a site that had none counts as the same one."""
        others = self.sites - {breach.site}

        def spoils(found: Breach) -> bool:
            if found.rule is breach.rule:
                return found.site not in others
            return (found.rule, found.part, found.span) not in self.known

        return self.trial.clear(variant, spoils)

    def _words(self, old: Beam, new: Beam) -> str:
        return "; ".join(one.words for one in differences(old, new, self.stock.system) if one.words)

    @cached_property
    def _redesign(self) -> Edit | None:
        trial, design, stock = self.trial, self.design, self.stock
        if cage := reinforced(trial, design, stock, attempts=_REDESIGN_ATTEMPTS):
            return cage, self._words(design, cage)
        if not (larger := resized(trial, design, stock, attempts=_REDESIGN_ATTEMPTS)):
            return None
        sizes = "b", "h" if design.section.h else "d"
        needs = " and ".join(
            f"{key} ≥ {figure(size)}"
            for key in sizes
            if (size := getattr(larger.section, key)) != getattr(design.section, key)
        )
        bars = self._words(design.model_copy(update={"section": larger.section}), larger)
        text = f"no usual reinforcement passes: the section needs {needs or 'to be larger'}"
        return larger, f"{text}, with {bars}" if bars else text

    def _edit(self, breach: Breach) -> Edit | None:
        self.trial.attempts_left = _ATTEMPTS
        key = breach.rule, breach.part, breach.span, round(breach.outcome.rank, 9)
        if key in self._twins and (not (twin := self._twins[key]) or self._cures(twin[0], breach)):
            return twin
        self._twins[key] = None
        with contextlib.suppress(Exhausted):
            for edit in edits(self.trial, self.design, breach, self.stock):
                if self._cures(edit[0], breach):
                    self._twins[key] = edit
                    break
        return self._twins[key]

    def mend(self, breach: Breach) -> Edit | None:
        """Returns the mended beam, and the change in words."""
        trial, design = self.trial, self.design
        if edit := self._edit(breach):
            return edit
        # More cover, say, may mend its own rule and call for other bars.
        trial.attempts_left = _ATTEMPTS
        if breach.rule.field.startswith("section"):
            return self._redesign
        for variant, words in key_edits(design, breach, self.stock):
            if trial.clear(variant, rules=lambda rule: rule is breach.rule):
                cage = reinforced(trial, variant, self.stock, attempts=_REDESIGN_ATTEMPTS)
                return (cage, f"{words}, with {self._words(variant, cage)}") if cage else None
        return self._redesign
