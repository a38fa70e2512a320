"""The charging plan's place among the battery's requests."""

from ...battery.request import Rank, RequestKey

PLAN = RequestKey(Rank.SCHEDULED, "plan")
