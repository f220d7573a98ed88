import html.parser

import pytest

import ssggen

ODD = '</iframe><script>alert("$x$ &amp;")</script>'


class Parsed(html.parser.HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize(
    "call",
    [
        lambda game: ssggen.test([game], lambda _: 1 / 0, shrink=0),
        lambda game: ssggen.compare([game], ["bvi", "ovi"]),
        lambda game: ssggen.analyze([game]),
        lambda game: ssggen.inspect(game, trace=True),
    ],
)
def test_a_report_stays_in_its_frame_and_a_name_stays_text(game, call):
    game.name = ODD
    result = call(game)
    cell = Parsed(result._repr_html_())
    assert {tag for tag, _ in cell.tags} <= {"div", "iframe", "pre"}
    [frame] = [attributes for tag, attributes in cell.tags if tag == "iframe"]
    assert frame["sandbox"] == "allow-scripts"
    assert frame["srcdoc"] == result.html
    assert ODD not in result.html
    assert ODD in Parsed(result.html).text
