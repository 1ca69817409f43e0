import re
from collections import Counter
from string import Formatter

import polib
import pytest

from culmann_gui.language import LANGUAGES, tr, using_language
from culmann_gui.paths import RESOURCES
from tests.messages import arguments, first_arguments, is_assembled, messages


@pytest.fixture(scope="module", params=sorted(LANGUAGES.keys() - {"en"}))
def catalogue(request):
    return polib.pofile(str(RESOURCES / "translations" / f"{request.param}.po"))


def listed(texts):
    return "".join(f"\n  {text!r}" for text in sorted(texts))


def places(text):
    return {tuple(place) for _, *place in Formatter().parse(text) if place[0] is not None}


def test_every_string_is_translated(catalogue):
    missing = messages() - {entry.msgid for entry in catalogue.translated_entries()}
    assert not missing, f"Untranslated or fuzzy in {catalogue.fpath}:{listed(missing)}"


def test_every_entry_is_used(catalogue):
    unused = {entry.msgid for entry in catalogue} - messages()
    assert not unused, f"No longer used in {catalogue.fpath}:{listed(unused)}"


def test_a_translation_has_the_places_of_its_source(catalogue):
    entries = catalogue.translated_entries()
    differing = [entry.msgid for entry in entries if places(entry.msgid) != places(entry.msgstr)]
    assert not differing, f"The translation has other places:{listed(differing)}"


def test_each_menu_has_a_key_of_its_own(catalogue):
    keys = [re.findall(r"&(\w)", entry.msgstr) for entry in catalogue if re.search(r"&\w", entry.msgid)]
    assert {len(found) for found in keys} == {1}
    assert max(Counter(found[0].upper() for found in keys).values()) == 1


def test_entries_are_sorted_and_come_once(catalogue):
    texts = [entry.msgid for entry in catalogue]
    assert texts == sorted(set(texts))


def test_no_text_is_put_together_before_it_is_translated():
    assembled = [where for where, argument in arguments() if is_assembled(argument)]
    assert not assembled, f"Give tr one whole literal, with places for the values:{listed(assembled)}"


@pytest.mark.parametrize(
    ("source", "assembled"),
    [
        ('tr(f"Soil {number}")', True),
        ('mark("Soil " + name)', True),
        ('tr("Soil %d" % number)', True),
        ('language.tr("Soil {}".format(number))', True),
        ('tr("Soil" if alone else f"Soil {number}")', True),
        ('tr("Soil " "{number}", number=first + 1)', False),
        ("tr(NAMES[kind])", False),
    ],
)
def test_text_that_is_put_together_is_noticed(source, assembled):
    assert any(map(is_assembled, first_arguments(source))) == assembled


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("Active thrust", "主动土压力"),
        ("Passive resistance", "被动土压力"),
        ("Slip angle", "破裂角"),
        ("Cohesion", "黏聚力"),
        ("Adhesion", "黏着力"),
        ("Culmann line", "库尔曼线"),
    ],
)
def test_chinese_has_the_terms_of_the_papers(english, chinese):
    with using_language("zh"):
        assert tr(english) == chinese
