from typing import TYPE_CHECKING

from django.apps import AppConfig

from calculators.sheets.report.model import Report

if TYPE_CHECKING:
    from calculators.projects.models import Project, Run


class ReportsConfig(AppConfig):
    name = "calculators.reports"

    def running_header(self, project: "Project", run: "Run | None") -> Report:
        # Models cannot be imported until every app is loaded.
        from calculators.reports.documents import stamped_for
        from calculators.reports.models import Letterhead

        office = Letterhead.current()
        header = Report(title="", project=project.name, office=office.name, logo=bytes(office.logo))
        return stamped_for(run, header) if run else header
