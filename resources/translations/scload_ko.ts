<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR" sourcelanguage="en">
<context>
    <name>About</name>
    <message>
        <source>Plans which yard bays each quay crane&apos;s carrier visits, and which containers it picks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses Qt {version} under the LGPL, version 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About scload</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Activity</name>
    <message>
        <source>Driving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehandling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for a bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane waiting</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AdvancedPage</name>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;ngine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most gene&amp;rations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cr&amp;ossover rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mutation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommended. Plans all cranes together, for a ship of any size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The genetic algorithm as it was published. Its routes are longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proves a plan optimal, given time. For small jobs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No search: always drives to the nearest bay that has the group.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Autosave</name>
    <message>
        <source>Autosave failed, so save your work yourself. {cause}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BayField</name>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{field}: block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{field}: bay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BayPanel</name>
    <message>
        <source>Stock and picks of the bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {bay}, closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{time} {crane} picks {count} {group}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the selected container, or release it (H)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number: pick order. Corner: in the way. Cross: on hold. Hatched: other ship.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release {container}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold {container}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BayTable</name>
    <message>
        <source>Ship bays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ship bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers that the plan loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their weight; + where that of some is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inversions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers over 2 t heavier than the one beneath</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stacks heavier than the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells that are loaded before the one beneath</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BlockDialog</name>
    <message>
        <source>Edit block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From bay to bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;x, along the aisles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;y, across the aisles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>Chart of the search&apos;s progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst plan in hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan can beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline of the cranes and their carriers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ends {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} carrier</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Add block…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cranes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit stock…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move stock…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit block…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move block left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move block right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move block up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move block down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lengthen block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final position of</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CompareView</name>
    <message>
        <source>Keep This Plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the selected plan in place of the present one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore with Its Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also go back to the yard, work schedule and equipment that it was made from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan to compare yet. Press Plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These plans were made from different data, so their figures do not compare directly. Each percentage is against nearest-bay on that plan&apos;s own data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this plan, change something and plan again to compare the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentages are against nearest-bay. The best figure of a row is bold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore plan and data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete plan</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ContainersDialog</name>
    <message>
        <source>Container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tier 1 is the ground; tier 0 is in no known stack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line}: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a container for this ship needs its port, size and type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ConvergencePanel</name>
    <message>
        <source>Progress of the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the search: metres driven</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the search: cost in carrier time</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CostChange</name>
    <message>
        <source>travel {change}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set-ups {change}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rehandles {change}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weight inversions {change}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finish {change}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost is the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost {change}: {figures}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CraneBar</name>
    <message>
        <source>Cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename Crane…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start and Finish…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set where the carrier starts and finishes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {start} and back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {start} to {finish}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set start and finish</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CranesDialog</name>
    <message>
        <source>Start and final positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final position of {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last pick</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DropZone</name>
    <message>
        <source>Drop the files to open them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Engines</name>
    <message>
        <source>Hybrid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EquipmentPage</name>
    <message>
        <source>Your own figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straddle carrier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfer crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind of carrier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel &amp;speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-&amp;up at each stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Picking one container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rehandling one container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trailer&apos;s &amp;drive to the quay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trailers for each crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane &amp;moves an hour</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FigureTable</name>
    <message>
        <source>Plans side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proof</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} (in use)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes of bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehandles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight inversions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost in carrier time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cranes wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other data: {parts}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileController</name>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import with Options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import from the &amp;Clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Pusan &amp;Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map &amp;Groups…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Repor&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no table or message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import with Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects, tables and messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>only one project can be open at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has nothing to load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Fold</name>
    <message>
        <source>Shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folded</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FreshYardDialog</name>
    <message>
        <source>Fresh yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use the fresh yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fresh yard differs as listed. Moves marked done stay as they are; plan again for the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fresh yard holds what the project expects. Nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gone from the yard: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrived: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not for this ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In another group: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With another weight: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listed though already loaded, and left out: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts that differ: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GoalPage</name>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driving distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driving, stops, rehandles and weight order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V&amp;oyage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Minimise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Time to search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can stop sooner and keep the best plan so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan will drive the fewest metres. Set-up time, rehandles and weight order do not count; choose the last goal in the list to count them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan will take the least carrier time for driving, set-up at each stop and rehandles, with a penalty for each heavy container over a light one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GroupsDialog</name>
    <message>
        <source>Map Groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found only in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups that match nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is the same as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the &amp;Suggestions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A port can have two codes, and a type two spellings. Say which groups are the same; files imported later follow suit. A group that is only in the yard may simply stay behind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{group} is the same as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other (perhaps {group}?)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;ave as Profile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(none: guess)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name, such as that of the report which this file comes from:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>No group is unmatched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not opened: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: {count}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Reading the table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard, by container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard, by bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard, drawn as a grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distances, as a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distances, as a matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VGM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship tier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load or discharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of bays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out by the row filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For another vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not a yard slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats an earlier row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A total, a note or a header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not for this ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no port</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Keeper</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scload projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to {name}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{cause}

Your work is still here. Use Save As to put it elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scload ended before the changes to {name} were saved.
A copy from {time} was kept. Recover it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard the Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Not Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{cause}

The copy is left in {folder}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the untitled project</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when you next start scload.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Groups in the yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other ships</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LossDialog</name>
    <message>
        <source>Bays {first} to {last} go, and with them:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {first} goes, and with it:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Containers: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start or final position of {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pins: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closures, which end: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listed distances, which are removed: {what}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move them to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move them to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot plan yet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>scload Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep This Plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Work Schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fold or Unfold the &amp;Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About scload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MoveCommands</name>
    <message>
        <source>&amp;Pin container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin &amp;stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin an&amp;other container…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Unpin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Done up to here, all cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done up to here, this &amp;crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop &amp;earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop &amp;later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yard has no {group} to pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container for move {move}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{done} of the ship&apos;s {total} moves are done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stop can change places with the open stops of its step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder stops</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MoveDialog</name>
    <message>
        <source>Move stock from {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;How many</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;To bay</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MovesModel</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a visit to a bay</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{time} for the bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>crane idle {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heavier than the container beneath it in the ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This move must load {container}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MovesTable</name>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MovesView</name>
    <message>
        <source>Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any part of the number (Ctrl+F). Enter finds the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep named containers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load the container that the stowage message names, not any of its group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pins and holds…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List all pins, holds and closures, to release them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan the open moves again, around pins, holds and closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no moves yet. Press Plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pins and holds ({count})…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{done} of {moves} done, {travel}, finish {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match {match} of {count}: {where}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No container has {text} in its number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{container} stays in the yard, in {slot}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow any of the group</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Show All…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map Groups…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange the Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide This Notice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is out of date. Changed since it was made: {parts}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout is guessed from the block names, so distances are only rough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work schedule is missing. Drop a schedule, a load list or a stowage message on the window, or add steps on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yard is missing. Drop a yard file on the window, or enter stock under Yard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yard and the work schedule are missing. Drop their files on the window, or enter stock under Yard and add steps on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot plan yet ({count} causes). {first}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot plan yet. {first}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot plan yet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>&amp;Leave out rows that cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;ositions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep rows by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Headings in row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B is the block, Y the bay, R the row and T the tier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values of the rows to keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All vessels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kilograms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korean (CP949)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chinese (GB18030)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Western (CP1252)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central European (CP1250)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cyrillic (CP1251)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japanese (CP932)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(keep all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Outcome</name>
    <message>
        <source>Rows left out, and warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row}: {cause}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not for this ship, but standing in their stacks: {count:,}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a port, until a stowage message gives one: {count:,}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows read: {read:,}. Left out: {left:,}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table cannot be read this way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the column for: {roles}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the vessel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose which column to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose or type the pattern of the positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the unit of the weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the decimal mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose which rows to keep.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageView</name>
    <message>
        <source>Page of the manual</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PagesView</name>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanButton</name>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for the carriers&apos; routes (F5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop and keep the best plan so far (Shift+F5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Stopped before the search began.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Plans</name>
    <message>
        <source>layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>work schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pins, holds or closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cost of a weight inversion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision {number}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Playback</name>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time in the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PositionsDialog</name>
    <message>
        <source>Start and finish of {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At its first pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At its last pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this block and bay:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back at its start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for &amp;all cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The carrier &amp;starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It &amp;finishes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Preview</name>
    <message>
        <source>Preview of the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning of column {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not used)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>Print Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Route map and stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every &amp;move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cra&amp;ne:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Progress</name>
    <message>
        <source>Progress of the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Getting the search ready (slow only the first time)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching for {time}…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Remedies</name>
    <message>
        <source>Release Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release the held containers that the ship needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen the closed bays and blocks that the ship needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the pins that cannot be met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the moves that the yard cannot fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen bays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These containers will be taken off the work schedule:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of their cells have others above them. Check the stowage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave Out Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave Them Out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Import Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and rows left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;opy All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check these before you plan. File &gt; Import Report shows them again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RestrictionsDialog</name>
    <message>
        <source>Pins, holds and closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is pinned, on hold or closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} moves {first} to {last}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not in the yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultStrip</name>
    <message>
        <source>No plan yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: {headline}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To load: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the yard: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehandles: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inversions: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished in {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance that all carriers drive in revision {number}.
Nearest-bay always drives to the nearest bay that has the group: {metres}.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RouteCanvas</name>
    <message>
        <source>Routes on the yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} stop {stop}: {count} {group} from {bay} at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Plan to see the routes.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxed numbers are stops. Not to scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has all stops. Not to scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dotted and struck out: done.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RouteView</name>
    <message>
        <source>Crane whose route is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: these routes are from before your edits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} step {step}: {count} {group}, {metres}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops: {stops}. Travel: {metres}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Schedule</name>
    <message>
        <source>There is already a crane named {crane}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load list gives this step {count} cells. Add a step for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps that are done or begun cannot change.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Section</name>
    <message>
        <source>Cross-section of the ship bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <comment>of the ship</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stack weighs {weight}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship and &amp;goal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs and &amp;weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SheetController</name>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;xlsx…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets have been sent to the printer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets could not be printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the sheets…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets could not be exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has been edited since this plan was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheets of the old plan will be marked as out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use the Old Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Sheets</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Sheets</name>
    <message>
        <source>Load plan summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel: {vessel} · Voyage: {voyage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision {revision} · Printed {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OUT OF DATE: the project has been edited since this plan was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yard layout is guessed, so maps, metres and times are only indicative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This crane has no work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves: {moves} · Travel: {travel} · Start at bay {bay} · Finish: {finish}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On hold, do not load: {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed blocks: {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed bays: {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stacks over {limit} (bay-row): {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells loaded before the one beneath them: {names}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heavy containers over light ones in the ship: {own} (nearest-bay: {other})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay is the rule of always driving to the nearest bay that has the group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are hours, minutes and seconds from the start of loading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sheets are chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet {number} of {count} for this crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay travel (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehandles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay rehandles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest-bay finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cranes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a visit to a bay</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Container</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size and type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds and closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check in the ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Ship</name>
    <message>
        <source>{cell} is loaded before {beneath} beneath it ({crane} move {move})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} on deck weighs {weight}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} in the hold weighs {weight}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{cell} has {over} over {under}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShipView</name>
    <message>
        <source>Stack limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings for the ship bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stack &amp;limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonnes, seen from astern. {inverted} inversion, {over} over limit, {early} too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has no ship cells. Open a load list or a stowage message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no plan yet. Press Plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{weight} in all. Inversions: {inverted}. Stacks over the limit: {over}. Cells loaded too early: {early}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is amiss in this bay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set stack limit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StackView</name>
    <message>
        <source>Stacks of the bay, from the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In no known stack</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Stacks</name>
    <message>
        <source>not for this ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick {turn}: {crane} move {move} at {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the way: is lifted off first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On hold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepCommands</name>
    <message>
        <source>&amp;Add Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Give to Crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GROUP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps could not be pasted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps pasted: {counts}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give steps to another crane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These cells are no longer loaded: {cells}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepTable</name>
    <message>
        <source>Steps of the work schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StockDialog</name>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StockPanel</name>
    <message>
        <source>Stock against demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done moves, holds and closed bays are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock against demand: {count} short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} spare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enough</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StowageDialog</name>
    <message>
        <source>Containers to Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Any container of the cell&apos;s group (less travel)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The container that the message &amp;names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep the present work schedule; take only ports and weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each crane gets adjoining bays, hold before deck and bottom before top. You can edit the schedule afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vessel:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load &amp;port:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quay &amp;cranes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each cell gets:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{port}: {count:,} containers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not named</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TerminalMenu</name>
    <message>
        <source>Terminal &amp;Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use for New Projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop Using for &amp;New Projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {name}. It has the blocks, but not the distance matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New projects will start with this layout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New projects will start without a layout.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TimelineView</name>
    <message>
        <source>Previous move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crane below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Plan to see the times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date: these times are from before your edits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} move {move}: {what} from {bay} at {start}, lifted at {lift}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehandles: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waits {time} for the bay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crane waits {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{who}: finish at {finish}. Waiting for bays: {bays}. Crane waiting: {idle}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WeightsPage</name>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The carrier time that you would spend to avoid one heavy container over a light one. Driving, a stop and a rehandle cost their times under Equipment. None of these counts if you minimise driving distance alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of a weight &amp;inversion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Flag stacks in the ship over</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Drop a yard and a work schedule here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard: the terminal system&apos;s list of containers, counts by bay, or a map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work schedule: a table of steps, a load list, or a BAPLIE or MOVINS message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add your terminal&apos;s layout if you have one, then press Plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel, CSV, JSON, EDIFACT and scload project files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Try the Pusan Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start from an Empty Yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from an empty yard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>the same as nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{share} less than nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{share} more than nearest-bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>proved optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no plan drives less</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most {share} above the optimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{minutes} min {seconds} s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights are a guide to stacking order. This is not a class-approved stability calculation.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>YardEditor</name>
    <message>
        <source>Mark as arranged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extend the layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This layout is a guess. Drag the blocks to their true places.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout lacks {bays}. Containers not shown: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add block here…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>YardEdits</name>
    <message>
        <source>Add block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change block {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block {name} is at x {x} m, y {y} m. Bays: {bays}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete block {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the layout as arranged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extend the layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved {count} {group} from {origin} to {target}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move {container}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{container} now stands at {slot}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set start and final positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the final position of {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the start of {crane}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reopen block {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close block {name}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>YardMap</name>
    <message>
        <source>x {x} m, y {y} m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bays: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} {group} to {bay} (Shift: choose how many)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yard map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} finishes at {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{crane} starts at {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block {name}. Bays: {bays}. Containers to load: {count}.
Drag to move it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {bay}, closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a yard file, or add a block.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ZoomControls</name>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>_BayDialog</name>
    <message>
        <source>Stock of bay {bay}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>_CrashHandler</name>
    <message>
        <source>Something went wrong in scload, and the last action may be unfinished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work is kept. You can go on, or save it and start scload again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work is still open, but has no copy on disk. Save it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The details are in {log}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexpected Error</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>self.moves</name>
    <message>
        <source>Bay pinned</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
