"""Print figures as the Markdown of docs/reference/performance.md."""

from collections.abc import Iterable, Sequence


def seconds(value: float) -> str:
    """Format a time to a hundredth of a second."""
    return f"{value:.2f} s"


def milliseconds(value: float, decimals: int = 0) -> str:
    """Format a time that is given in seconds."""
    return f"{1000 * value:.{decimals}f} ms"


def percent(share: float, decimals: int = 2) -> str:
    """Format a share of one."""
    return f"{100 * share:.{decimals}f} %"


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a section with one table."""
    lines = [f"| {' | '.join(map(str, row))} |" for row in (head, *rows)]
    lines.insert(1, "|---" * len(head) + "|")
    return "\n".join([f"### {title}", "", *lines, ""])
