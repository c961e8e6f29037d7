"""Form pieces shared by the building and by every check's options."""

import json
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from typing import Any, ClassVar, Self

from crispy_forms.helper import FormHelper
from crispy_forms.layout import HTML, Div, Field, Fieldset, Layout
from django import forms
from django.utils.html import escape

from calculators.framework.language import choices, lazily, local, tr
from calculators.text import Text, Words

Group = tuple[Text, Sequence[str]]
_LONGEST_NUMBER = 1000  # characters


class _QuickToCopy:
    """Every form copies each of its fields and widgets, which `copy` would do by way of pickle."""

    def __copy__(self) -> Self:
        copied = object.__new__(type(self))
        copied.__dict__ = vars(self).copy()
        return copied


class TextInput(_QuickToCopy, forms.TextInput):
    """The name gives its CSS class."""


class NumberField(_QuickToCopy, forms.FloatField):
    """A finite number with its unit. A text box, so that a mistyped value is kept and named."""

    widget = TextInput
    default_error_messages = {
        "min_value": tr("Enter %(limit_value)s or more.", "不应小于 %(limit_value)s。"),
        "max_value": tr("Enter %(limit_value)s or less.", "不应大于 %(limit_value)s。"),
    }

    def __init__(self, label: Text, *, unit: str = "", hint: Words = "", **kwargs: Any) -> None:
        if unit:
            label = Text("{label} ({unit})", "{label}（{unit}）").format(label=label, unit=unit)
        super().__init__(label=lazily(label), help_text=lazily(hint) if hint else "", **kwargs)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"inputmode": "decimal", "autocomplete": "off"}

    def prepare_value(self, value: Any) -> Any:
        return int(value) if isinstance(value, float) and value.is_integer() else value

    def to_python(self, value: Any) -> float | None:  # type: ignore[override]
        if isinstance(value, bool) or (isinstance(value, str) and len(value) > _LONGEST_NUMBER):
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid")
        if isinstance(value, str):
            value = unicodedata.normalize("NFKC", value).strip()
        return super().to_python(value)


def bounded(
    label: Text, low: float, high: float, *, advice: Text | None = None, **kwargs: Any
) -> NumberField:
    """An optional number whose error names its range."""
    message = Text(
        "Enter a value from {low} to {high}. {advice}", "应在 {low}～{high} 之间。{advice}"
    )
    outside = lazily(message.format(low=low, high=high, advice=advice or ""))
    kwargs.setdefault("required", False)
    return NumberField(
        label,
        min_value=low,
        max_value=high,
        error_messages={"min_value": outside, "max_value": outside},
        **kwargs,
    )


class WholeField(NumberField):
    def to_python(self, value: Any) -> int | None:
        number = super().to_python(value)
        if number is not None and not number.is_integer():
            raise forms.ValidationError(tr("Enter a whole number.", "请输入整数。"))
        return None if number is None else int(number)


class Select(_QuickToCopy, forms.Select):
    """Shares its choices with its copies, as its field does. The name gives its CSS class."""

    __deepcopy__ = forms.Widget.__deepcopy__


class PickField(_QuickToCopy, forms.TypedChoiceField):
    """One of `terms`, cleaned to its key. An optional one left empty is None."""

    widget = Select

    def __init__(
        self, label: Text, terms: Mapping[Any, Words], *, hint: Words = "", **kwargs: Any
    ) -> None:
        keys = {str(key): key for key in terms}
        blank = [] if kwargs.get("required", True) else [("", "—")]
        super().__init__(
            label=lazily(label),
            help_text=lazily(hint) if hint else "",
            choices=blank + choices(terms),
            coerce=keys.__getitem__,
            empty_value=None,
            **kwargs,
        )
        self.error_messages["invalid_choice"] = lazily(
            Text("%(value)s is not one of: {keys}.", "%(value)s 不是可选值，可选：{keys}。").format(
                keys=", ".join(keys)
            )
        )

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        """Every form copies its fields. Choices are replaced, never changed, so they are shared."""
        return forms.Field.__deepcopy__(self, memo)


class SwitchInput(_QuickToCopy, forms.CheckboxInput):
    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        return data.get(name, False)


class SwitchField(_QuickToCopy, forms.BooleanField):
    """Yes or no. Unlike Django's own, it does not read "no" or "off" from a command as yes."""

    YES = ("true", "on", "yes", "1", "是")
    NO = ("false", "off", "no", "0", "否", "", "none")

    def __init__(self, label: Text, *, hint: Words = "", **kwargs: Any) -> None:
        super().__init__(
            label=lazily(label),
            help_text=lazily(hint) if hint else "",
            required=False,
            widget=SwitchInput(check_test=lambda value: str(value).lower() in self.YES),
            **kwargs,
        )

    def to_python(self, value: Any) -> bool:
        word = str(value).strip().lower()
        if word not in self.YES + self.NO:
            raise forms.ValidationError(tr("Enter true or false.", "请输入 true 或 false。"))
        return word in self.YES


class GroupedForm(forms.Form):
    """Rendered by `{% crispy form %}` as titled groups, inside the page's own <form>."""

    groups: ClassVar[Sequence[Group]] = ()
    folded: ClassVar[Collection[Text]] = ()  # titles of groups that are closed until used
    # A field that applies only while others hold these choices. Otherwise it is hidden,
    # keeps what was typed, and cannot be in error.
    shown_when: ClassVar[Mapping[str, Mapping[str, Sequence[str]]]] = {}

    def applies(self, name: str) -> bool:
        conditions = self.shown_when.get(name, {}).items()
        return all(str(self[chooser].value()) in keys for chooser, keys in conditions)

    def full_clean(self) -> None:
        super().full_clean()
        for name in self.shown_when:
            if name in self.errors and not self.applies(name):
                del self.errors[name]
                self.cleaned_data[name] = None

    @property
    def helper(self) -> FormHelper:
        helper = FormHelper()
        helper.form_tag = False
        helper.disable_csrf = True
        helper.include_media = False
        groups = [(t, [n for n in names if n in self.fields]) for t, names in self.groups]
        grouped = {name for _, names in groups for name in names}
        helper.layout = Layout(
            *(self._group(title, names) for title, names in groups if names),
            Div(*(name for name in self.fields if name not in grouped), css_class="field-grid"),
        )
        return helper

    def _group(self, title: Text, names: Sequence[str]) -> Layout | Fieldset:
        fields = [self._placed(name) for name in names]
        if title not in self.folded:
            return Fieldset(local(title), *fields, css_class="field-grid")
        state = " open" if any(map(self._in_use, names)) else ""
        return Layout(
            HTML(f'<details class="fold"{state}><summary>{escape(local(title))}</summary>'),
            Div(*fields, css_class="field-grid"),
            HTML("</details>"),
        )

    def _placed(self, name: str) -> Div | Field | str:
        is_grid = hasattr(self.fields[name], "columns")
        placed = Field(name, template="framework/grid_field.html") if is_grid else name
        if name not in self.shown_when:
            return placed
        state = {} if self.applies(name) else {"hidden": "hidden"}
        return Div(placed, data_shown_when=json.dumps(self.shown_when[name]), **state)

    def _in_use(self, name: str) -> bool:
        field = self.fields[name]
        first_choice = [key for key, _ in getattr(field, "choices", [])][:1]
        initial = (field.initial, field.prepare_value(field.initial))
        resting = {str(value) for value in (None, "", False, [], *initial, *first_choice)}
        return bool(self[name].errors) or str(self[name].value()) not in resting
