using System.Text.Json.Nodes;
using Argot.Conformance;

namespace Argot.Tests;

public class ConformanceTests
{
    public static TheoryData<string> Rules => [.. Case.All.Select(one => one.Rule).Distinct()];

    [Theory, MemberData(nameof(Rules))]
    public void The_builder_gives_each_case_its_result(string rule) =>
        Assert.Empty(
            Case.All.Where(one => one.Rule == rule).Select(one => one.Fault(BuiltApp.Answer(one))).OfType<string>()
        );

    [Fact]
    public void A_wrong_answer_fails_every_case() =>
        Assert.All(Case.All, one => Assert.NotNull(one.Fault(new JsonObject { ["command"] = "wrong" })));

    [Theory, InlineData("tr-TR"), InlineData("de-DE"), InlineData("ar-SA")]
    public void Results_and_messages_are_the_same_in_every_culture(string culture)
    {
        string[] Answers() => [.. Case.All.Select(one => BuiltApp.Answer(one).ToJsonString())];
        Assert.Equal(Under("", Answers), Under(culture, Answers));
    }
}
