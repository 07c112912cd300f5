from collections import defaultdict

import pytest
import yaml
from all_cases import FILES, MODULES, all_cases, cases_of

from checker.checking.programs import program_for
from checker.commands.cases import mismatches
from checker.design.fields import listed
from checker.rules.catalog import FOLDER, editions, find_edition
from checker.run.settings import Settings


@pytest.mark.parametrize("source", [name for name in FILES + MODULES if cases_of(name)])
def test_cases_agree(source):
    wrong = [
        f"{case.keys.name}: {problem.field}: {problem.message}"
        for case in cases_of(source)
        for problem in mismatches(case, Settings())
    ]
    assert not wrong, f"{len(wrong)} mismatches:\n" + "\n".join(wrong[:40])


@pytest.mark.parametrize("family", ["ACI 318", "IS 456", "EN 1992"])
def test_every_rule_has_a_passing_and_a_failing_case(family):
    statuses = defaultdict(set)
    common = yaml.safe_load((FOLDER / "common.yaml").read_text("utf-8"))["rules"]
    for case in all_cases():
        own = find_edition(case.keys.beam["code"])[0].family == family
        for rule, expected in case.keys.expect.items():
            if (own or rule in common) and isinstance(expected, dict) and "status" in expected:
                statuses[rule].update(listed(expected["status"]))
    lacking = set()
    for edition in editions().values():
        for rule in program_for(edition.id, "SI").ruleset.rules.values():
            if edition.family != family:
                continue
            # A rule that only marks something as outside the ruleset cannot pass.
            if rule.comparison.value.text != "false" and "pass" not in statuses[rule.id]:
                lacking.add(f"{rule.id} passing")
            broken = (
                {"fail"}
                if not (rule.doubts or rule.advisory)
                else {"fail", "warning", "not_checked"}
            )
            if not statuses[rule.id] & broken:
                lacking.add(f"{rule.id} failing")
    assert not lacking, sorted(lacking)
