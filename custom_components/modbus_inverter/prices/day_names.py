"""Read the days and months of a tariff line, in the languages that we ship."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
import re
from typing import NamedTuple
import unicodedata

SUNDAY = 6
HOLIDAY = 7
"""Monday is 0, and a holiday counts as an eighth day."""
MONTHS = 12


class _Language(NamedTuple):
    days: str
    months: str
    groups: dict[str, str]
    """Other words, and what they stand for in English."""


_ENGLISH = _Language(
    "monday tuesday wednesday thursday friday saturday sunday",
    "january february march april may june july august september october november "
    "december",
    {
        "weekdays?|workdays?": "mon-fri",
        "weekends?": "sat-sun",
        "daily": "mon-sun",
        "holidays?": "holiday",
    },
)
# German and Italian working days include Saturday in law, but often not in speech.
_LANGUAGES = (
    _ENGLISH,
    _Language(
        "montags dienstags mittwochs donnerstags freitags samstags sonntags",
        "januar|janner februar marz|maerz|mrz april mai juni juli august september "
        "oktober november dezember",
        {
            "wochentag[es]?|werktag[es]?": "mon-fri",
            "werktag[es]?": "mon-sat",
            "wochenenden?|we": "sat-sun",
            "sonnabends?": "sat",
            "tae?glich": "mon-sun",
            "feiertag[es]?": "holiday",
        },
    ),
    _Language(
        "lunes martes miercoles jueves viernes sabados domingos",
        "enero febrero marzo abril mayo junio julio agosto septiembre|setiembre "
        "octubre noviembre diciembre",
        {
            "laborables?|l-v": "mon-fri",
            "findesemana|s-d": "sat-sun",
            "festivos?": "holiday",
        },
    ),
    _Language(
        "lunedi martedi mercoledi giovedi venerdi sabato domenica",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre "
        "novembre dicembre",
        {
            "ferial[ei]|lavorativi": "mon-fri",
            "ferial[ei]": "mon-sat",
            "finesettimana": "sat-sun",
            "festiv[oi]|festivita": "holiday",
        },
    ),
    _Language(
        "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
        "januari februari maart|mrt april mei juni juli augustus september oktober "
        "november december",
        {
            "werkdag(en)?|weekdag(en)?|doordeweeks": "mon-fri",
            "weekend(en)?": "sat-sun",
            "dagelijks": "mon-sun",
            "feestdag(en)?": "holiday",
        },
    ),
)
RANGE_WORDS = r"to|through|bis|a|al|alla|alle|t/m|tot en met|tot"
_REWRITES = (
    (r"\bfin(?:es)? de semana\b", "findesemana"),
    (r"\bfine settimana\b", "finesettimana"),
    (r"\b(?:from|von|de|dal?|van|public|bank)\b|\.", " "),
    (rf"\s*(?:[-\N{{EN DASH}}\N{{EM DASH}}]|\b(?:{RANGE_WORDS})\b)\s*", "-"),
    (r"\s*(?:[,&+/]|\b(?:and|und|y|e|en)\b)\s*", ","),
)


class DaysAndMonths(NamedTuple):
    """An empty set does not restrict. January is 0."""

    days: frozenset[int] = frozenset()
    months: frozenset[int] = frozenset()


class UnknownNameError(ValueError):
    """A word is neither a day nor a month."""


class UnclearNameError(ValueError):
    """A word has several meanings."""

    def __init__(self, word: str, meanings: set[DaysAndMonths]) -> None:
        """Name the meanings as they can be written in a tariff."""
        super().__init__(word)
        self.word = word
        self.meanings = sorted(map(_in_english, meanings))


def day_name(day: int) -> str:
    """Return `mon` for 0."""
    return "holiday" if day == HOLIDAY else _ENGLISH.days.split()[day][:3]


def month_name(month: int) -> str:
    """Return `jan` for 0."""
    return _ENGLISH.months.split()[month][:3]


@lru_cache(maxsize=64)
def read_names(text: str, *, days: bool = True, months: bool = True) -> DaysAndMonths:
    """Read names, ranges and lists of them. The flags say which kinds may be meant."""
    decomposed = unicodedata.normalize("NFD", text.lower())
    text = "".join(char for char in decomposed if not unicodedata.combining(char))
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)

    def meanings_of(words: Sequence[str]) -> set[DaysAndMonths]:
        found = _meanings(words)
        return {each for each in found if (months if each.months else days)}

    parts: list[DaysAndMonths] = []
    for listed in text.split():
        words = list(filter(None, listed.split(",")))
        # The other words of a list tell the language of `do`, and what `mar` is.
        if len(meanings := meanings_of(words)) == 1:
            parts += meanings
            continue
        for word in words:
            if not (meanings := meanings_of([word])):
                raise UnknownNameError(word)
            if len(meanings) > 1:
                raise UnclearNameError(word, meanings)
            parts += meanings
    if not parts:
        raise UnknownNameError(text)
    return _union(parts)


def _meanings(words: Sequence[str]) -> set[DaysAndMonths]:
    """Return what the words can mean as days, or as months, all in one language."""
    meanings = set()
    for language in _LANGUAGES:
        for read in (_as_days, _as_months):
            options = [list(read(word, language)) for word in words]
            if options and all(options):
                # A word of one language has at most two meanings of one kind.
                meanings |= {_union([each[n] for each in options]) for n in (0, -1)}
    return meanings


def _as_days(word: str, language: _Language) -> Iterator[DaysAndMonths]:
    for pattern, meaning in language.groups.items():
        if re.fullmatch(pattern, word):
            days = _span(meaning, _ENGLISH.days, 3) or frozenset({HOLIDAY})
            yield DaysAndMonths(days=days)
    if days := _span(word, language.days, 2):
        yield DaysAndMonths(days=days)


def _as_months(word: str, language: _Language) -> Iterator[DaysAndMonths]:
    if months := _span(word, language.months, 3):
        yield DaysAndMonths(months=months)


def _span(word: str, names: str, shortest: int) -> frozenset[int]:
    """Return the numbers of one name or a range, or none if a name is unknown."""
    cycle = names.split()
    parts = word.split("-")
    ends = [
        index
        for part in parts
        for index, spellings in enumerate(cycle)
        if len(part) >= shortest
        and any(name.startswith(part) for name in spellings.split("|"))
    ]
    if len(ends) != len(parts) or len(ends) > 2:
        return frozenset()
    length = (ends[-1] - ends[0]) % len(cycle) + 1
    return frozenset((ends[0] + step) % len(cycle) for step in range(length))


def _union(parts: Sequence[DaysAndMonths]) -> DaysAndMonths:
    return DaysAndMonths(
        frozenset(day for part in parts for day in part.days),
        frozenset(month for part in parts for month in part.months),
    )


def _in_english(meaning: DaysAndMonths) -> str:
    """Write a single name or a range in full."""
    numbers = meaning.days or meaning.months
    names = (_ENGLISH.days if meaning.days else _ENGLISH.months).title().split()
    size = len(names)
    first = next((n for n in numbers if (n - 1) % size not in numbers), 0)
    last = (first + len(numbers) - 1) % size
    return "-".join(names[end] for end in dict.fromkeys((first, last)))
