"""What the user sees of a job: how far it is, and why it was stopped."""

from collections.abc import Callable
from time import monotonic

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.framework import turns, workers
from calculators.framework.language import local
from calculators.text import Text

_WAITING = Text("{title}: waiting, jobs ahead: {n}", "{title}：排队中，前面还有 {n} 个任务")
_COUNTED = Text("{title}: {done} of {n}", "{title}：{done}/{n}")
_TIMED = Text("{what} ({s:.0f} s)", "{what}（已用 {s:.0f} s）")


class JobMiddleware:
    """A request runs in its turn, and its jobs are known as its browser's."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        workers.browser.set(_browser(request))
        with turns.in_turn():
            return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, workers.JobError):
            return None
        return render(request, "framework/stopped.html", {"cause": error.text}, status=503)


@require_safe
@never_cache
def job_state(request: HttpRequest) -> HttpResponse:
    """This browser's oldest job in this server process, if it has one."""
    jobs, asking = list(workers.jobs), _browser(request)
    job = next((job for job in jobs if asking and job.browser == asking), None)
    if job is None:
        return JsonResponse({})
    done, total = job.steps or (0, 0)
    if job.steps is None:
        what = _WAITING.format(title=job.title, n=jobs.index(job))
    else:
        what = _COUNTED.format(title=job.title, done=done, n=total) if total else job.title
    text = _TIMED.format(what=what, s=monotonic() - job.since)
    return JsonResponse({"text": local(text), "done": done, "total": total})


def _browser(request: HttpRequest) -> str:
    """Visitors to the calculators have this cookie too."""
    return request.COOKIES.get(settings.CSRF_COOKIE_NAME, "")
