"""One request to its answer."""

from collections.abc import Callable
from dataclasses import asdict

from checker.design.problems import InputError, Problem, refusal, suggestion
from checker.faults import own_fault
from checker.readers.held import holding
from checker.service import about, designs, results
from checker.service.job import Job, job_of
from checker.service.request import Json, read_request

ACTIONS: dict[str, Callable[[Job], Json]] = {
    "about": about.about,
    "starter": designs.starter,
    "inspect": designs.inspect,
    "read": designs.read,
    "write": designs.write,
    "check": results.check,
    "drawings": results.drawings,
    "working": results.working,
    "mends": results.mends,
    "suggest": results.suggest,
    "report": results.report,
}


def unanswered(*problems: Problem) -> Json:
    return {"ok": False, "errors": list(map(asdict, problems))}


def answered(data: object) -> Json:
    try:
        request = read_request(data)
        if request.action not in ACTIONS:
            hint = suggestion(request.action, ACTIONS)
            raise refusal(f"unknown action{hint}", field="request.action")
        with holding({file.name: file.raw() for file in request.files}):
            return {"ok": True, "errors": []} | ACTIONS[request.action](job_of(request))
    except InputError as error:
        return unanswered(*error.problems)
    except Exception as error:
        return unanswered(Problem(None, None, None, own_fault(error, "answering this request")))
