<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR" sourcelanguage="en">
<context>
    <name>About</name>
    <message>
        <source>Plans which yard bays each quay crane&apos;s carrier visits, and which containers it picks.</source>
        <translation>안벽 크레인별로 캐리어가 방문할 야드 베이와 픽업할 컨테이너를 계획합니다.</translation>
    </message>
    <message>
        <source>Uses Qt {version} under the LGPL, version 3.</source>
        <translation>Qt {version}(LGPL 버전 3)을 사용합니다.</translation>
    </message>
    <message>
        <source>About scload</source>
        <translation>scload 정보</translation>
    </message>
</context>
<context>
    <name>Activity</name>
    <message>
        <source>Driving</source>
        <translation>주행</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Rehandling</source>
        <translation>재취급</translation>
    </message>
    <message>
        <source>Waiting for a bay</source>
        <translation>베이 대기</translation>
    </message>
    <message>
        <source>Crane loading</source>
        <translation>크레인 적하</translation>
    </message>
    <message>
        <source>Crane waiting</source>
        <translation>크레인 대기</translation>
    </message>
</context>
<context>
    <name>AdvancedPage</name>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>E&amp;ngine</source>
        <translation>엔진(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>난수 시드(&amp;S)</translation>
    </message>
    <message>
        <source>Most gene&amp;rations</source>
        <translation>최대 세대 수(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Population</source>
        <translation>모집단 크기(&amp;P)</translation>
    </message>
    <message>
        <source>Cr&amp;ossover rate</source>
        <translation>교차율(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Mutation rate</source>
        <translation>돌연변이율(&amp;M)</translation>
    </message>
    <message>
        <source>Recommended. Plans all cranes together, for a ship of any size.</source>
        <translation>권장. 선박 크기에 관계없이 모든 크레인을 함께 계획합니다.</translation>
    </message>
    <message>
        <source>The genetic algorithm as it was published. Its routes are longer.</source>
        <translation>논문에 발표된 그대로의 유전 알고리즘입니다. 경로가 더 깁니다.</translation>
    </message>
    <message>
        <source>Proves a plan optimal, given time. For small jobs.</source>
        <translation>시간이 충분하면 최적임을 증명합니다. 소규모 작업용입니다.</translation>
    </message>
    <message>
        <source>No search: always drives to the nearest bay that has the group.</source>
        <translation>탐색 없이 항상 해당 그룹이 있는 가장 가까운 베이로 갑니다.</translation>
    </message>
</context>
<context>
    <name>Autosave</name>
    <message>
        <source>Autosave failed, so save your work yourself. {cause}</source>
        <translation>자동 저장에 실패했습니다. 직접 저장하세요. {cause}</translation>
    </message>
</context>
<context>
    <name>BayField</name>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>{field}: block</source>
        <translation>{field}: 블록</translation>
    </message>
    <message>
        <source>{field}: bay</source>
        <translation>{field}: 베이</translation>
    </message>
</context>
<context>
    <name>BayPanel</name>
    <message>
        <source>Stock and picks of the bay</source>
        <translation>베이의 재고와 픽업</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Select a bay</source>
        <translation>베이를 선택하세요</translation>
    </message>
    <message>
        <source>Bay {bay}, closed</source>
        <translation>베이 {bay}, 폐쇄됨</translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation>베이 {bay}</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>비어 있음</translation>
    </message>
    <message>
        <source>{time} {crane} picks {count} {group}</source>
        <translation>{time} {crane} 픽업: {group} {count}개</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>해제</translation>
    </message>
    <message>
        <source>Hold the selected container, or release it (H)</source>
        <translation>선택한 컨테이너 보류 또는 해제 (H)</translation>
    </message>
    <message>
        <source>Number: pick order. Corner: in the way. Cross: on hold. Hatched: other ship.</source>
        <translation>숫자: 픽업 순서. 모서리: 재취급 대상. X: 보류. 빗금: 타 선박.</translation>
    </message>
    <message>
        <source>Release {container}</source>
        <translation>{container} 보류 해제</translation>
    </message>
    <message>
        <source>Hold {container}</source>
        <translation>{container} 보류</translation>
    </message>
</context>
<context>
    <name>BayTable</name>
    <message>
        <source>Ship bays</source>
        <translation>본선 베이</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>The ship bay</source>
        <translation>본선의 베이</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Containers that the plan loads</source>
        <translation>이 계획으로 적하하는 컨테이너</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>중량</translation>
    </message>
    <message>
        <source>Their weight; + where that of some is unknown</source>
        <translation>중량 합계. 중량을 모르는 컨테이너가 있으면 + 표시</translation>
    </message>
    <message>
        <source>Containers over 2 t heavier than the one beneath</source>
        <translation>바로 아래보다 2 t 넘게 무거운 컨테이너</translation>
    </message>
    <message>
        <source>Stacks heavier than the limit</source>
        <translation>제한 중량을 넘는 스택</translation>
    </message>
    <message>
        <source>Cells that are loaded before the one beneath</source>
        <translation>바로 아래 셀보다 먼저 적하되는 셀</translation>
    </message>
</context>
<context>
    <name>BlockDialog</name>
    <message>
        <source>Edit block</source>
        <translation>블록 편집</translation>
    </message>
    <message>
        <source>Add block</source>
        <translation>블록 추가</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>이름(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Bays</source>
        <translation>베이 수(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;From bay to bay</source>
        <translation>베이 간격(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;x, along the aisles</source>
        <translation>x, 통로 방향(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;y, across the aisles</source>
        <translation>y, 통로 직각 방향(&amp;Y)</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>Chart of the search&apos;s progress</source>
        <translation>탐색 진행 차트</translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation>최근접 베이</translation>
    </message>
    <message>
        <source>Average plan</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>최선</translation>
    </message>
    <message>
        <source>No plan can beat</source>
        <translation>하한</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds}초</translation>
    </message>
    <message>
        <source>Timeline of the cranes and their carriers</source>
        <translation>크레인과 캐리어의 타임라인</translation>
    </message>
    <message>
        <source>ends {time}</source>
        <translation>{time} 종료</translation>
    </message>
    <message>
        <source>{crane} carrier</source>
        <translation>{crane} 캐리어</translation>
    </message>
    <message>
        <source>Worst plan</source>
        <translation>최악</translation>
    </message>
    <message>
        <source>{number} m</source>
        <translation>{number} m</translation>
    </message>
    <message>
        <source>{number} min</source>
        <translation>{number}분</translation>
    </message>
    <message>
        <source>{number} h</source>
        <translation>{number}시간</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Add block…</source>
        <translation>블록 추가…</translation>
    </message>
    <message>
        <source>Cranes…</source>
        <translation>크레인…</translation>
    </message>
    <message>
        <source>Whole yard</source>
        <translation>야드 전체</translation>
    </message>
    <message>
        <source>Edit stock…</source>
        <translation>재고 편집…</translation>
    </message>
    <message>
        <source>Move stock…</source>
        <translation>재고 이적…</translation>
    </message>
    <message>
        <source>Close bay</source>
        <translation>베이 폐쇄</translation>
    </message>
    <message>
        <source>Edit block…</source>
        <translation>블록 편집…</translation>
    </message>
    <message>
        <source>Close block</source>
        <translation>블록 폐쇄</translation>
    </message>
    <message>
        <source>Delete block</source>
        <translation>블록 삭제</translation>
    </message>
    <message>
        <source>Move block left</source>
        <translation>블록을 왼쪽으로</translation>
    </message>
    <message>
        <source>Move block right</source>
        <translation>블록을 오른쪽으로</translation>
    </message>
    <message>
        <source>Move block up</source>
        <translation>블록을 위로</translation>
    </message>
    <message>
        <source>Move block down</source>
        <translation>블록을 아래로</translation>
    </message>
    <message>
        <source>Shorten block</source>
        <translation>블록 줄이기</translation>
    </message>
    <message>
        <source>Lengthen block</source>
        <translation>블록 늘이기</translation>
    </message>
    <message>
        <source>Reopen bay</source>
        <translation>베이 폐쇄 해제</translation>
    </message>
    <message>
        <source>Reopen block</source>
        <translation>블록 폐쇄 해제</translation>
    </message>
    <message>
        <source>Start of</source>
        <translation>시작 위치로 지정</translation>
    </message>
    <message>
        <source>Final position of</source>
        <translation>종료 위치로 지정</translation>
    </message>
</context>
<context>
    <name>CompareView</name>
    <message>
        <source>Keep This Plan…</source>
        <translation>이 계획 보관…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>복원</translation>
    </message>
    <message>
        <source>Use the selected plan in place of the present one</source>
        <translation>현재 계획 대신 선택한 계획을 사용합니다</translation>
    </message>
    <message>
        <source>Restore with Its Data</source>
        <translation>데이터와 함께 복원</translation>
    </message>
    <message>
        <source>Also go back to the yard, work schedule and equipment that it was made from</source>
        <translation>야드, 작업 스케줄, 장비도 그 계획을 세울 때로 되돌립니다</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>이름 바꾸기…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Keep plan</source>
        <translation>계획 보관</translation>
    </message>
    <message>
        <source>Name of the plan</source>
        <translation>계획 이름</translation>
    </message>
    <message>
        <source>There is no plan to compare yet. Press Plan.</source>
        <translation>비교할 계획이 아직 없습니다. [계획]을 누르세요.</translation>
    </message>
    <message>
        <source>These plans were made from different data, so their figures do not compare directly. Each percentage is against nearest-bay on that plan&apos;s own data.</source>
        <translation>서로 다른 데이터로 세운 계획이므로 수치를 직접 비교할 수 없습니다. 백분율은 각 계획의 데이터로 구한 최근접 베이 방식 대비입니다.</translation>
    </message>
    <message>
        <source>Keep this plan, change something and plan again to compare the two.</source>
        <translation>이 계획을 보관한 뒤 조건을 바꿔 다시 계획하면 둘을 비교할 수 있습니다.</translation>
    </message>
    <message>
        <source>Restore plan</source>
        <translation>계획 복원</translation>
    </message>
    <message>
        <source>Restore plan and data</source>
        <translation>계획과 데이터 복원</translation>
    </message>
    <message>
        <source>Rename plan</source>
        <translation>계획 이름 바꾸기</translation>
    </message>
    <message>
        <source>Delete plan</source>
        <translation>계획 삭제</translation>
    </message>
    <message>
        <source>Percentages are against nearest-bay, and the best figure of a row is bold. Select a column to restore, rename or delete its plan.</source>
        <translation>백분율은 최근접 베이 방식 대비이며, 각 행에서 가장 좋은 값은 굵게 표시됩니다. 계획을 선택하면 복원, 이름 바꾸기, 삭제를 할 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>ContainersDialog</name>
    <message>
        <source>Container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>열</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>단</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>양하항</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>규격</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>타입</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>This ship</source>
        <translation>본선 적하</translation>
    </message>
    <message>
        <source>Tier 1 is the ground; tier 0 is in no known stack.</source>
        <translation>1단은 바닥이고, 0단은 스택을 모른다는 뜻입니다.</translation>
    </message>
    <message>
        <source>Line {line}: {cause}</source>
        <translation>{line}행: {cause}</translation>
    </message>
    <message>
        <source>a container for this ship needs its port, size and type</source>
        <translation>본선에 적하할 컨테이너에는 양하항, 규격, 타입이 필요합니다</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a whole number</source>
        <translation>&apos;{text}&apos;: 정수가 아닙니다</translation>
    </message>
</context>
<context>
    <name>ConvergencePanel</name>
    <message>
        <source>Progress of the search</source>
        <translation>탐색 진행</translation>
    </message>
    <message>
        <source>Progress of the search: metres driven</source>
        <translation>탐색 진행: 주행 거리(m)</translation>
    </message>
    <message>
        <source>Progress of the search: cost in carrier time</source>
        <translation>탐색 진행: 비용(캐리어 시간)</translation>
    </message>
</context>
<context>
    <name>CostChange</name>
    <message>
        <source>travel {change}</source>
        <translation>주행 {change}</translation>
    </message>
    <message>
        <source>set-ups {change}</source>
        <translation>정차 준비 {change}</translation>
    </message>
    <message>
        <source>rehandles {change}</source>
        <translation>재취급 {change}</translation>
    </message>
    <message>
        <source>weight inversions {change}</source>
        <translation>중량 역전 {change}</translation>
    </message>
    <message>
        <source>finish {change}</source>
        <translation>종료 {change}</translation>
    </message>
    <message>
        <source>The cost is the same</source>
        <translation>비용이 같습니다</translation>
    </message>
    <message>
        <source>Cost {change}: {figures}</source>
        <translation>비용 {change}: {figures}</translation>
    </message>
</context>
<context>
    <name>CraneBar</name>
    <message>
        <source>Cranes</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>&amp;Add Crane</source>
        <translation>크레인 추가(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Rename Crane…</source>
        <translation>크레인 이름 바꾸기(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Delete Crane</source>
        <translation>크레인 삭제(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Start and Finish…</source>
        <translation>시작·종료 위치(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Cranes</source>
        <translation>크레인(&amp;C)</translation>
    </message>
    <message>
        <source>Set where the carrier starts and finishes</source>
        <translation>캐리어의 시작·종료 위치를 정합니다</translation>
    </message>
    <message>
        <source>first pick</source>
        <translation>첫 픽업</translation>
    </message>
    <message>
        <source>From {start} and back</source>
        <translation>{start}에서 출발 후 복귀</translation>
    </message>
    <message>
        <source>From {start} to {finish}</source>
        <translation>{start}에서 {finish}까지</translation>
    </message>
    <message>
        <source>last pick</source>
        <translation>마지막 픽업</translation>
    </message>
    <message>
        <source>Add crane</source>
        <translation>크레인 추가</translation>
    </message>
    <message>
        <source>Rename crane</source>
        <translation>크레인 이름 바꾸기</translation>
    </message>
    <message>
        <source>Name of the crane</source>
        <translation>크레인 이름</translation>
    </message>
    <message>
        <source>Delete crane</source>
        <translation>크레인 삭제</translation>
    </message>
    <message>
        <source>Set start and finish</source>
        <translation>시작·종료 위치 지정</translation>
    </message>
    <message>
        <source>Work schedule</source>
        <translation>작업 스케줄</translation>
    </message>
</context>
<context>
    <name>CranesDialog</name>
    <message>
        <source>Start and final positions</source>
        <translation>시작·종료 위치</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Final position</source>
        <translation>종료 위치</translation>
    </message>
    <message>
        <source>Start of {crane}</source>
        <translation>{crane} 시작 위치</translation>
    </message>
    <message>
        <source>First pick</source>
        <translation>첫 픽업</translation>
    </message>
    <message>
        <source>Final position of {crane}</source>
        <translation>{crane} 종료 위치</translation>
    </message>
    <message>
        <source>Last pick</source>
        <translation>마지막 픽업</translation>
    </message>
</context>
<context>
    <name>DropZone</name>
    <message>
        <source>Drop the files to open them</source>
        <translation>파일을 놓으면 열립니다</translation>
    </message>
</context>
<context>
    <name>Engines</name>
    <message>
        <source>Hybrid</source>
        <translation>하이브리드</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>논문 방식</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>최적해</translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation>최근접 베이</translation>
    </message>
</context>
<context>
    <name>EquipmentPage</name>
    <message>
        <source>Your own figures</source>
        <translation>직접 입력</translation>
    </message>
    <message>
        <source>Straddle carrier</source>
        <translation>스트래들 캐리어</translation>
    </message>
    <message>
        <source>Transfer crane</source>
        <translation>트랜스퍼 크레인</translation>
    </message>
    <message>
        <source>&amp;Kind of carrier</source>
        <translation>캐리어 종류(&amp;K)</translation>
    </message>
    <message>
        <source>s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>Travel &amp;speed</source>
        <translation>주행 속도(&amp;S)</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Set-&amp;up at each stop</source>
        <translation>정차당 준비 시간(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Picking one container</source>
        <translation>개당 픽업 시간(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Rehandling one container</source>
        <translation>개당 재취급 시간(&amp;R)</translation>
    </message>
    <message>
        <source>Trailer&apos;s &amp;drive to the quay</source>
        <translation>트레일러의 안벽 이동 시간(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Trailers for each crane</source>
        <translation>크레인당 트레일러 수(&amp;T)</translation>
    </message>
    <message>
        <source>Crane &amp;moves an hour</source>
        <translation>크레인 시간당 작업 수(&amp;M)</translation>
    </message>
</context>
<context>
    <name>FigureTable</name>
    <message>
        <source>Plans side by side</source>
        <translation>계획 비교표</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>증명</translation>
    </message>
    <message>
        <source>Minimised</source>
        <translation>최소화 대상</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>엔진</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>기준 데이터</translation>
    </message>
    <message>
        <source>{name} (in use)</source>
        <translation>{name} (사용 중)</translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation>최근접 베이</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>주행 거리</translation>
    </message>
    <message>
        <source>Cost in carrier time</source>
        <translation>비용(캐리어 시간)</translation>
    </message>
    <message>
        <source>Other data: {parts}</source>
        <translation>다른 데이터: {parts}</translation>
    </message>
    <message>
        <source>The present data</source>
        <translation>현재 데이터</translation>
    </message>
</context>
<context>
    <name>FileController</name>
    <message>
        <source>&amp;New</source>
        <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Import with Options…</source>
        <translation>옵션 지정하여 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Open the Pusan &amp;Example</source>
        <translation>부산 예제 열기(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>Map &amp;Groups…</source>
        <translation>그룹 연결(&amp;G)…</translation>
    </message>
    <message>
        <source>Import Repor&amp;t</source>
        <translation>가져오기 보고서(&amp;T)</translation>
    </message>
    <message>
        <source>Not Opened</source>
        <translation>열지 못함</translation>
    </message>
    <message>
        <source>The clipboard holds no table or message.</source>
        <translation>클립보드에 표나 전문이 없습니다.</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>복구할 미저장 작업이 없습니다.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>Import with Options</source>
        <translation>옵션 지정하여 가져오기</translation>
    </message>
    <message>
        <source>Projects, tables and messages</source>
        <translation>프로젝트, 표, 전문</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>모든 파일</translation>
    </message>
    <message>
        <source>Import from the Clip&amp;board</source>
        <translation>클립보드에서 가져오기(&amp;B)</translation>
    </message>
    <message>
        <source>Recover &amp;Unsaved Work…</source>
        <translation>미저장 작업 복구(&amp;U)…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>only one project can be open at a time</source>
        <translation>프로젝트는 한 번에 하나만 열 수 있습니다</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>클립보드</translation>
    </message>
    <message>
        <source>it has nothing to load</source>
        <translation>적하할 컨테이너가 없습니다</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation>{name} 읽는 중…</translation>
    </message>
</context>
<context>
    <name>Finder</name>
    <message>
        <source>Find container</source>
        <translation>컨테이너 찾기</translation>
    </message>
    <message>
        <source>Any part of the number (Ctrl+F). Enter finds the next.</source>
        <translation>번호의 일부를 입력하세요 (Ctrl+F). Enter를 누르면 다음을 찾습니다.</translation>
    </message>
</context>
<context>
    <name>Fold</name>
    <message>
        <source>Shown</source>
        <translation>펼침</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>접힘</translation>
    </message>
</context>
<context>
    <name>FreshYardDialog</name>
    <message>
        <source>Fresh yard</source>
        <translation>최신 야드</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>변경 내역</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>이전</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
    <message>
        <source>&amp;Use the fresh yard</source>
        <translation>최신 야드 사용(&amp;U)</translation>
    </message>
    <message>
        <source>The fresh yard differs as listed. Moves marked done stay as they are; plan again for the rest.</source>
        <translation>최신 야드는 아래와 같이 다릅니다. 완료한 작업은 그대로 유지됩니다. 나머지는 다시 계획하세요.</translation>
    </message>
    <message>
        <source>The fresh yard holds what the project expects. Nothing has changed.</source>
        <translation>최신 야드가 프로젝트와 일치합니다. 바뀐 것이 없습니다.</translation>
    </message>
    <message>
        <source>Gone from the yard: {count}</source>
        <translation>야드에서 없어짐: {count}</translation>
    </message>
    <message>
        <source>Arrived: {count}</source>
        <translation>반입됨: {count}</translation>
    </message>
    <message>
        <source>Moved: {count}</source>
        <translation>이적됨: {count}</translation>
    </message>
    <message>
        <source>not for this ship</source>
        <translation>본선 적하 대상 아님</translation>
    </message>
    <message>
        <source>In another group: {count}</source>
        <translation>그룹 바뀜: {count}</translation>
    </message>
    <message>
        <source>With another weight: {count}</source>
        <translation>중량 바뀜: {count}</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>적하됨</translation>
    </message>
    <message>
        <source>Listed though already loaded, and left out: {count}</source>
        <translation>이미 적하했는데 목록에 있어 제외함: {count}</translation>
    </message>
    <message>
        <source>Counts that differ: {count}</source>
        <translation>수량이 다름: {count}</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>외 {count}건</translation>
    </message>
</context>
<context>
    <name>GoalPage</name>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>Driving distance</source>
        <translation>주행 거리</translation>
    </message>
    <message>
        <source>Driving, stops, rehandles and weight order</source>
        <translation>주행, 정차, 재취급, 중량 순서</translation>
    </message>
    <message>
        <source>s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>&amp;Vessel</source>
        <translation>선명(&amp;V)</translation>
    </message>
    <message>
        <source>V&amp;oyage</source>
        <translation>항차(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Minimise</source>
        <translation>최소화 대상(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Time to search</source>
        <translation>탐색 시간(&amp;T)</translation>
    </message>
    <message>
        <source>You can stop sooner and keep the best plan so far.</source>
        <translation>도중에 중지해도 그때까지의 최선 계획이 남습니다.</translation>
    </message>
    <message>
        <source>This plan will drive the fewest metres. Set-up time, rehandles and weight order do not count; choose the last goal in the list to count them.</source>
        <translation>주행 거리가 가장 짧은 계획을 찾습니다. 준비 시간, 재취급, 중량 순서까지 반영하려면 목록의 마지막 목표를 선택하세요.</translation>
    </message>
    <message>
        <source>This plan will take the least carrier time for driving, set-up at each stop and rehandles, with a penalty for each heavy container over a light one.</source>
        <translation>주행, 정차 준비, 재취급에 드는 캐리어 시간이 가장 짧은 계획을 찾습니다. 가벼운 컨테이너 위에 무거운 컨테이너가 놓일 때마다 벌점을 더합니다.</translation>
    </message>
</context>
<context>
    <name>GroupsDialog</name>
    <message>
        <source>Map Groups</source>
        <translation>그룹 연결</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Found only in</source>
        <translation>있는 곳</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>컨테이너 수</translation>
    </message>
    <message>
        <source>Groups that match nothing</source>
        <translation>짝이 없는 그룹</translation>
    </message>
    <message>
        <source>Is the same as</source>
        <translation>같은 그룹</translation>
    </message>
    <message>
        <source>Work schedule</source>
        <translation>작업 스케줄</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>야드</translation>
    </message>
    <message>
        <source>Use the &amp;Suggestions</source>
        <translation>제안대로 연결(&amp;S)</translation>
    </message>
    <message>
        <source>A port can have two codes, and a type two spellings. Say which groups are the same; files imported later follow suit. A group that is only in the yard may simply stay behind.</source>
        <translation>같은 항구나 타입이 다르게 표기될 수 있습니다. 서로 같은 그룹을 지정하면 나중에 가져오는 파일에도 적용됩니다. 야드에만 있는 그룹은 그대로 두어도 됩니다.</translation>
    </message>
    <message>
        <source>{group} is the same as</source>
        <translation>{group} 그룹과 같은 그룹</translation>
    </message>
    <message>
        <source>No other (perhaps {group}?)</source>
        <translation>없음 (제안: {group})</translation>
    </message>
    <message>
        <source>No other</source>
        <translation>없음</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import {name}</source>
        <translation>{name} 가져오기</translation>
    </message>
    <message>
        <source>S&amp;ave as Profile…</source>
        <translation>프로필로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>가져오기(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>프로필(&amp;P)</translation>
    </message>
    <message>
        <source>(none: guess)</source>
        <translation>(없음: 자동 인식)</translation>
    </message>
    <message>
        <source>The profile cannot be used.</source>
        <translation>이 프로필은 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Name, such as that of the report which this file comes from:</source>
        <translation>이름 (예: 이 파일을 출력한 보고서 이름):</translation>
    </message>
    <message>
        <source>Save as Profile</source>
        <translation>프로필로 저장</translation>
    </message>
    <message>
        <source>The profile was not saved.</source>
        <translation>프로필을 저장하지 못했습니다.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>No group is unmatched.</source>
        <translation>짝이 없는 그룹이 없습니다.</translation>
    </message>
    <message>
        <source>Map groups</source>
        <translation>그룹 연결</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Imported {names}</source>
        <translation>가져옴: {names}</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>가져오는 중…</translation>
    </message>
    <message>
        <source>Not opened: {cause}</source>
        <translation>열지 못함: {cause}</translation>
    </message>
    <message>
        <source>Not Opened</source>
        <translation>열지 못함</translation>
    </message>
    <message>
        <source>Left out: {count} (see below)</source>
        <translation>제외: {count}건 (아래 참조)</translation>
    </message>
    <message>
        <source>Left out of {name}:</source>
        <translation>{name}에서 제외:</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Reading the table…</source>
        <translation>표 읽는 중…</translation>
    </message>
    <message>
        <source>Yard, by container</source>
        <translation>야드(컨테이너별)</translation>
    </message>
    <message>
        <source>Yard, by bay</source>
        <translation>야드(베이별)</translation>
    </message>
    <message>
        <source>Yard, drawn as a grid</source>
        <translation>야드(격자 도면)</translation>
    </message>
    <message>
        <source>Load list</source>
        <translation>적하 목록</translation>
    </message>
    <message>
        <source>Work schedule</source>
        <translation>작업 스케줄</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>배치도</translation>
    </message>
    <message>
        <source>Distances, as a list</source>
        <translation>거리(목록)</translation>
    </message>
    <message>
        <source>Distances, as a matrix</source>
        <translation>거리(행렬)</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>Yard position</source>
        <translation>장치 위치</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>열</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>단</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Discharge port</source>
        <translation>양하항</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>규격</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>타입</translation>
    </message>
    <message>
        <source>ISO code</source>
        <translation>ISO 코드</translation>
    </message>
    <message>
        <source>VGM</source>
        <translation>VGM</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>중량</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>선명</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>항차</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>화물 구분</translation>
    </message>
    <message>
        <source>Crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Hatch</source>
        <translation>해치</translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation>본선 셀</translation>
    </message>
    <message>
        <source>Ship bay</source>
        <translation>본선 베이</translation>
    </message>
    <message>
        <source>Ship row</source>
        <translation>본선 열</translation>
    </message>
    <message>
        <source>Ship tier</source>
        <translation>본선 단</translation>
    </message>
    <message>
        <source>Load or discharge</source>
        <translation>양적하 구분</translation>
    </message>
    <message>
        <source>Start block</source>
        <translation>시작 블록</translation>
    </message>
    <message>
        <source>Start bay</source>
        <translation>시작 베이</translation>
    </message>
    <message>
        <source>Finish block</source>
        <translation>종료 블록</translation>
    </message>
    <message>
        <source>Finish bay</source>
        <translation>종료 베이</translation>
    </message>
    <message>
        <source>Number of bays</source>
        <translation>베이 수</translation>
    </message>
    <message>
        <source>Bay pitch</source>
        <translation>베이 간격</translation>
    </message>
    <message>
        <source>From block</source>
        <translation>출발 블록</translation>
    </message>
    <message>
        <source>From bay</source>
        <translation>출발 베이</translation>
    </message>
    <message>
        <source>To block</source>
        <translation>도착 블록</translation>
    </message>
    <message>
        <source>To bay</source>
        <translation>도착 베이</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>거리(m)</translation>
    </message>
    <message>
        <source>Left out by the row filter</source>
        <translation>행 필터로 제외</translation>
    </message>
    <message>
        <source>For another vessel</source>
        <translation>타 선박 화물</translation>
    </message>
    <message>
        <source>No position</source>
        <translation>위치 없음</translation>
    </message>
    <message>
        <source>Not a yard slot</source>
        <translation>야드 슬롯이 아님</translation>
    </message>
    <message>
        <source>The quantity is 0</source>
        <translation>수량이 0</translation>
    </message>
    <message>
        <source>Repeats an earlier row</source>
        <translation>앞의 행과 중복</translation>
    </message>
    <message>
        <source>A total, a note or a header</source>
        <translation>합계, 비고 또는 머리글</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>읽을 수 없음</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>읽음</translation>
    </message>
    <message>
        <source>not for this ship</source>
        <translation>본선 적하 대상 아님</translation>
    </message>
    <message>
        <source>no port</source>
        <translation>양하항 없음</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>언어/Language(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>시스템 설정 따름</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>언어</translation>
    </message>
    <message>
        <source>The language changes when you next start scload.</source>
        <translation>언어는 scload를 다음에 시작할 때 바뀝니다.</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Groups in the yard</source>
        <translation>야드의 그룹</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Other ships</source>
        <translation>타 선박</translation>
    </message>
</context>
<context>
    <name>LossDialog</name>
    <message>
        <source>Bays {first} to {last} go, and with them:</source>
        <translation>{first}~{last}번 베이와 함께 다음 항목이 없어집니다.</translation>
    </message>
    <message>
        <source>Bay {first} goes, and with it:</source>
        <translation>{first}번 베이와 함께 다음 항목이 없어집니다.</translation>
    </message>
    <message>
        <source>Containers: {what}</source>
        <translation>컨테이너: {what}</translation>
    </message>
    <message>
        <source>The start or final position of {what}</source>
        <translation>{what}의 시작 또는 종료 위치</translation>
    </message>
    <message>
        <source>Pins: {what}</source>
        <translation>고정: {what}</translation>
    </message>
    <message>
        <source>Closures, which end: {what}</source>
        <translation>해제되는 폐쇄: {what}</translation>
    </message>
    <message>
        <source>Listed distances, which are removed: {what}</source>
        <translation>삭제되는 지정 거리: {what}</translation>
    </message>
    <message>
        <source>Move them to</source>
        <translation>옮길 곳</translation>
    </message>
    <message>
        <source>&amp;Move them to</source>
        <translation>다음 베이로 옮기기(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Remove them</source>
        <translation>삭제(&amp;R)</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Untitled</source>
        <translation>제목 없음</translation>
    </message>
    <message>
        <source>Cannot plan yet</source>
        <translation>아직 계획할 수 없음</translation>
    </message>
    <message>
        <source>Layout guessed: distances are rough</source>
        <translation>추정 배치도: 거리는 근삿값</translation>
    </message>
    <message>
        <source>Drop a layout file, or arrange the blocks under Yard</source>
        <translation>배치도 파일을 끌어다 놓거나 [야드] 탭에서 블록을 배치하세요</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>scload Manual</source>
        <translation>scload 설명서(영문)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>검색</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>설명서 검색</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>목차</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>앞으로</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>검색 결과 없음</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>다시 실행</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>설정(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Keep This Plan…</source>
        <translation>이 계획 보관(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>계획(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Work Schedule</source>
        <translation>작업 스케줄(&amp;W)</translation>
    </message>
    <message>
        <source>Fold or Unfold the &amp;Chart</source>
        <translation>차트 접기/펼치기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>테마(&amp;T)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>시스템 설정 따름(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>밝게(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>어둡게(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>설명서(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About scload</source>
        <translation>scload 정보(&amp;A)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>도구 모음</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>A stop can only change places within its own step</source>
        <translation>정차는 같은 단계 안에서만 순서를 바꿀 수 있습니다</translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation>베이 {bay}</translation>
    </message>
    <message>
        <source>Bay {bay} must stay: {crane} has done work there</source>
        <translation>{crane} 작업이 완료된 곳이므로 {bay} 베이를 없앨 수 없습니다</translation>
    </message>
    <message>
        <source>Bay {bay} will not be in the layout</source>
        <translation>{bay} 베이는 배치도에서 없어집니다</translation>
    </message>
    <message>
        <source>Bay {origin} has {there} {group}, so {quantity} cannot be moved</source>
        <translation>{origin} 베이에 {group} 재고가 {there}개이므로 {quantity}개를 이적할 수 없습니다</translation>
    </message>
    <message>
        <source>Block {block} would lie on block {other}</source>
        <translation>{block} 블록이 {other} 블록과 겹칩니다</translation>
    </message>
    <message>
        <source>Container {container} is not in the yard</source>
        <translation>{container} 컨테이너가 야드에 없습니다</translation>
    </message>
    <message>
        <source>Row {row} of bay {bay}</source>
        <translation>베이 {bay}의 {row}열</translation>
    </message>
    <message>
        <source>The layout has no bay {bay}</source>
        <translation>배치도에 {bay} 베이가 없습니다</translation>
    </message>
    <message>
        <source>The plan does not know of all the work that is done. Plan again first</source>
        <translation>계획에 반영되지 않은 완료 작업이 있습니다. 먼저 다시 계획하세요</translation>
    </message>
    <message>
        <source>The stop cannot go there: {cause}</source>
        <translation>정차를 그 순서로 옮길 수 없습니다: {cause}</translation>
    </message>
    <message>
        <source>The work schedule has changed at {name}. Plan again first</source>
        <translation>작업 스케줄이 {name}에서 바뀌었습니다. 먼저 다시 계획하세요</translation>
    </message>
    <message>
        <source>The work schedule has no steps</source>
        <translation>작업 스케줄에 단계가 없습니다</translation>
    </message>
    <message>
        <source>There is already a block {block}</source>
        <translation>{block} 블록이 이미 있습니다</translation>
    </message>
    <message>
        <source>There is no plan for {crane}</source>
        <translation>{crane}의 계획이 없습니다</translation>
    </message>
    <message>
        <source>This yard lists single containers, so a bay&apos;s stock cannot be a count</source>
        <translation>컨테이너별로 관리하는 야드이므로 베이 재고를 수량으로 입력할 수 없습니다</translation>
    </message>
    <message>
        <source>Work that is done cannot be reordered</source>
        <translation>완료한 작업은 순서를 바꿀 수 없습니다</translation>
    </message>
    <message>
        <source>bay {bay} has {stock} {group} to pick, not {pinned}</source>
        <translation>{bay} 베이에서 픽업할 수 있는 {group} 재고는 {stock}개인데 {pinned}개가 고정됨</translation>
    </message>
    <message>
        <source>bay {bay} is closed</source>
        <translation>베이 {bay} 폐쇄</translation>
    </message>
    <message>
        <source>block {block} is closed</source>
        <translation>블록 {block} 폐쇄</translation>
    </message>
    <message>
        <source>container {container} is loaded but still stands in the yard</source>
        <translation>{container} 컨테이너는 적하되었는데 아직 야드에 있습니다</translation>
    </message>
    <message>
        <source>crane {crane} finishes</source>
        <translation>{crane} 크레인의 종료 위치가</translation>
    </message>
    <message>
        <source>crane {crane} has done work but is not in the work schedule</source>
        <translation>{crane} 크레인은 완료한 작업이 있는데 작업 스케줄에 없습니다</translation>
    </message>
    <message>
        <source>crane {crane} starts</source>
        <translation>{crane} 크레인의 시작 위치가</translation>
    </message>
    <message>
        <source>move {move.number} of {move.crane} is done, but its step has been changed</source>
        <translation>{move.crane} {move.number}번 작업은 완료되었는데 그 단계가 바뀌었습니다</translation>
    </message>
    <message>
        <source>move {move}</source>
        <translation>{move}번 작업</translation>
    </message>
    <message>
        <source>moves {first}-{last}</source>
        <translation>{first}~{last}번 작업</translation>
    </message>
    <message>
        <source>not for this ship</source>
        <translation>본선 적하 대상 아님</translation>
    </message>
    <message>
        <source>the container is not in the yard</source>
        <translation>컨테이너가 야드에 없음</translation>
    </message>
    <message>
        <source>the container is on hold</source>
        <translation>컨테이너가 보류 중</translation>
    </message>
    <message>
        <source>the move needs {group}, and the container is {actual}</source>
        <translation>필요한 그룹은 {group}인데 컨테이너는 {actual}</translation>
    </message>
    <message>
        <source>the pin of {pin.container} to {pin.crane} move {pin.move}</source>
        <translation>{pin.crane} {pin.move}번 작업의 {pin.container} 고정</translation>
    </message>
    <message>
        <source>the pin of {pin.crane} {moves} to bay {pin.bay}</source>
        <translation>{pin.crane} {moves}의 {pin.bay} 베이 고정</translation>
    </message>
    <message>
        <source>the plan breaks {pin}</source>
        <translation>{pin}에 어긋납니다</translation>
    </message>
    <message>
        <source>the stowage of {load.container} in cell {load.cell}</source>
        <translation>{load.cell} 셀의 {load.container} 지정</translation>
    </message>
    <message>
        <source>the work schedule has no such move</source>
        <translation>작업 스케줄에 해당 작업이 없음</translation>
    </message>
    <message>
        <source>the yard has stock</source>
        <translation>야드 재고가</translation>
    </message>
    <message>
        <source>work was done</source>
        <translation>완료한 작업의 위치가</translation>
    </message>
    <message>
        <source>{container} already stands at {slot}</source>
        <translation>{container} 컨테이너는 이미 {slot}에 있습니다</translation>
    </message>
    <message>
        <source>{container} is already loaded</source>
        <translation>{container} 컨테이너는 이미 적하되었습니다</translation>
    </message>
    <message>
        <source>{container} is on hold</source>
        <translation>{container} 보류</translation>
    </message>
    <message>
        <source>{container} is pinned to {crane} move {move}</source>
        <translation>{container} 컨테이너는 {crane} {move}번 작업에 고정되어 있습니다</translation>
    </message>
    <message>
        <source>{crane} has begun its work, so its start cannot change</source>
        <translation>{crane} 작업이 이미 시작되어 시작 위치를 바꿀 수 없습니다</translation>
    </message>
    <message>
        <source>{crane} has no move {move}</source>
        <translation>{crane}에는 {move}번 작업이 없습니다</translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation>{crane} {move}번 작업</translation>
    </message>
    <message>
        <source>{crane} step {step} needs {needed} {group}; the yard has {left}</source>
        <translation>{crane} {step}단계에 {group} {needed}개가 필요한데 야드에는 {left}개가 있습니다</translation>
    </message>
    <message>
        <source>{first} and {last}</source>
        <translation>{first} 및 {last}</translation>
    </message>
    <message>
        <source>{name} takes {container}, which is on hold. Release it or plan again first</source>
        <translation>{name}의 {container} 컨테이너가 보류 중입니다. 보류를 해제하거나 먼저 다시 계획하세요</translation>
    </message>
    <message>
        <source>{other} and {container} are both in row {row}, tier {tier}</source>
        <translation>{other} 및 {container} 컨테이너가 모두 {row}열 {tier}단에 있습니다</translation>
    </message>
    <message>
        <source>{pins} cannot be met: {cause}</source>
        <translation>{pins}을 지킬 수 없습니다: {cause}</translation>
    </message>
    <message>
        <source>{pin} contradicts {other}</source>
        <translation>{pin}이 {other}과 충돌합니다</translation>
    </message>
    <message>
        <source>{place} has room for {room} more, not {count}</source>
        <translation>{place}에는 {room}개만 더 놓을 수 있어 {count}개를 놓을 수 없습니다</translation>
    </message>
    <message>
        <source>{shortage} left (all steps need {demand}, of {stock})</source>
        <translation>{shortage}(다른 단계에 쓰고 남은 수량, 전체 소요량 {demand}개, 가용 재고 {stock}개)</translation>
    </message>
    <message>
        <source>{shortage}, because {causes}</source>
        <translation>{shortage}. 이유: {causes}</translation>
    </message>
    <message>
        <source>{use} in bay {bay}, but block {bay.block} has bays 1 to {last}</source>
        <translation>{use} {bay} 베이에 있는데 {bay.block} 블록에는 1~{last}번 베이만 있습니다</translation>
    </message>
    <message>
        <source>{use} in block {bay.block}, which the layout lacks</source>
        <translation>{use} 배치도에 없는 {bay.block} 블록에 있습니다</translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation>모든 크레인</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Cells loaded before the one beneath them: {names}</source>
        <translation>바로 아래 셀보다 먼저 적하되는 셀: {names}</translation>
    </message>
    <message>
        <source>Changes of bay</source>
        <translation>베이 이동 횟수</translation>
    </message>
    <message>
        <source>Check in the ship</source>
        <translation>본선 확인 사항</translation>
    </message>
    <message>
        <source>Closed bays: {names}</source>
        <translation>폐쇄된 베이: {names}</translation>
    </message>
    <message>
        <source>Closed blocks: {names}</source>
        <translation>폐쇄된 블록: {names}</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>Cost in carrier time</source>
        <translation>비용(캐리어 시간)</translation>
    </message>
    <message>
        <source>Crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>Crane {crane}</source>
        <translation>크레인 {crane}</translation>
    </message>
    <message>
        <source>Cranes</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>Cranes wait</source>
        <translation>크레인 대기</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Drive (m)</source>
        <translation>주행(m)</translation>
    </message>
    <message>
        <source>Final position</source>
        <translation>종료 위치</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>From move</source>
        <translation>첫 작업 번호</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Heavy containers over light ones in the ship: {own} (nearest-bay: {other})</source>
        <translation>본선 중량 역전(가벼운 것 위에 무거운 것): {own}건 (최근접 베이: {other}건)</translation>
    </message>
    <message>
        <source>Holds and closures</source>
        <translation>보류와 폐쇄</translation>
    </message>
    <message>
        <source>Load plan summary</source>
        <translation>적하 계획 요약</translation>
    </message>
    <message>
        <source>Loading takes</source>
        <translation>적하 소요 시간</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Move first</source>
        <translation>재취급 대상</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Moves done</source>
        <translation>완료 작업</translation>
    </message>
    <message>
        <source>Moves {crane}</source>
        <translation>작업 {crane}</translation>
    </message>
    <message>
        <source>Moves: {moves} · Travel: {travel} · Start at bay {bay} · Finish: {finish}</source>
        <translation>작업: {moves}건 · 주행: {travel} · 시작 베이: {bay} · 종료: {finish}</translation>
    </message>
    <message>
        <source>Nearest-bay finish</source>
        <translation>최근접 베이 종료</translation>
    </message>
    <message>
        <source>Nearest-bay is the rule of always driving to the nearest bay that has the group.</source>
        <translation>최근접 베이는 항상 해당 그룹이 있는 가장 가까운 베이로 가는 방식입니다.</translation>
    </message>
    <message>
        <source>Nearest-bay rehandles</source>
        <translation>최근접 베이 재취급</translation>
    </message>
    <message>
        <source>Nearest-bay travel (m)</source>
        <translation>최근접 베이 주행(m)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>참고</translation>
    </message>
    <message>
        <source>OUT OF DATE: the project has been edited since this plan was made.</source>
        <translation>최신 계획 아님: 이 계획을 세운 뒤 프로젝트가 수정되었습니다.</translation>
    </message>
    <message>
        <source>On hold, do not load: {names}</source>
        <translation>보류, 적하 금지: {names}</translation>
    </message>
    <message>
        <source>Plan: {name}</source>
        <translation>계획: {name}</translation>
    </message>
    <message>
        <source>Planned time</source>
        <translation>예정 시각</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>양하항</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>인쇄 일시</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Rehandles</source>
        <translation>재취급</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>개정</translation>
    </message>
    <message>
        <source>Revision {number}</source>
        <translation>개정 {number}</translation>
    </message>
    <message>
        <source>Revision {revision} · Printed {time}</source>
        <translation>개정 {revision} · 인쇄 {time}</translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation>본선 셀</translation>
    </message>
    <message>
        <source>Size and type</source>
        <translation>규격·타입</translation>
    </message>
    <message>
        <source>Stacks over {limit} (bay-row): {names}</source>
        <translation>{limit} 초과 스택(베이-열): {names}</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>Steps that are done or begun cannot change.</source>
        <translation>완료했거나 시작한 단계는 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>정차</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>정차</translation>
    </message>
    <message>
        <source>Stops {crane}</source>
        <translation>정차 {crane}</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>The load list gives this step {count} cells. Add a step for more.</source>
        <translation>적하 목록에서 이 단계의 셀은 {count}개입니다. 더 필요하면 단계를 추가하세요.</translation>
    </message>
    <message>
        <source>The yard layout is guessed, so maps, metres and times are only indicative.</source>
        <translation>야드 배치도가 추정이므로 경로도, 거리, 시간은 참고용입니다.</translation>
    </message>
    <message>
        <source>There is already a crane named {crane}.</source>
        <translation>같은 이름의 크레인이 이미 있습니다: {crane}</translation>
    </message>
    <message>
        <source>This crane has no work.</source>
        <translation>이 크레인에는 작업이 없습니다.</translation>
    </message>
    <message>
        <source>Times are hours, minutes and seconds from the start of loading.</source>
        <translation>시각은 적하 시작부터 지난 시:분:초입니다.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>합계</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>주행 거리</translation>
    </message>
    <message>
        <source>Travel (m)</source>
        <translation>주행(m)</translation>
    </message>
    <message>
        <source>Travel saved</source>
        <translation>주행 단축</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>선명</translation>
    </message>
    <message>
        <source>Vessel: {vessel} · Voyage: {voyage}</source>
        <translation>선명: {vessel} · 항차: {voyage}</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>항차</translation>
    </message>
    <message>
        <source>Wait for bay</source>
        <translation>베이 대기</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>중량(kg)</translation>
    </message>
    <message>
        <source>Weight inversions</source>
        <translation>중량 역전</translation>
    </message>
    <message>
        <source>Weights are a guide to stacking order. This is not a class-approved stability calculation.</source>
        <translation>중량은 적재 순서를 정하기 위한 참고 자료입니다. 선급 승인을 받은 복원성 계산이 아닙니다.</translation>
    </message>
    <message>
        <source>Yard slot</source>
        <translation>야드 슬롯</translation>
    </message>
    <message>
        <source>a population of {population} needs {gigabytes} GB of memory for these containers, which is more than this computer can spare; choose a smaller population</source>
        <translation>모집단 크기가 {population}이면 이 컨테이너들을 계획하는 데 메모리 {gigabytes} GB가 필요하여 이 컴퓨터의 여유 메모리를 넘습니다. 모집단 크기를 줄이십시오</translation>
    </message>
    <message>
        <source>at most {share} above the optimum</source>
        <translation>최적값과의 차이 {share} 이내</translation>
    </message>
    <message>
        <source>cost of a weight inversion</source>
        <translation>중량 역전 비용</translation>
    </message>
    <message>
        <source>done moves</source>
        <translation>완료 작업</translation>
    </message>
    <message>
        <source>equipment</source>
        <translation>장비</translation>
    </message>
    <message>
        <source>layout</source>
        <translation>배치도</translation>
    </message>
    <message>
        <source>no plan drives less</source>
        <translation>더 짧은 경로 없음</translation>
    </message>
    <message>
        <source>pins, holds or closures</source>
        <translation>고정·보류·폐쇄</translation>
    </message>
    <message>
        <source>proved optimal</source>
        <translation>최적임이 증명됨</translation>
    </message>
    <message>
        <source>row {row}</source>
        <translation>{row}행</translation>
    </message>
    <message>
        <source>the same as nearest-bay</source>
        <translation>최근접 베이와 같음</translation>
    </message>
    <message>
        <source>work schedule</source>
        <translation>작업 스케줄</translation>
    </message>
    <message>
        <source>yard</source>
        <translation>야드</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours}시간 {minutes}분</translation>
    </message>
    <message>
        <source>{minutes} min {seconds} s</source>
        <translation>{minutes}분 {seconds}초</translation>
    </message>
    <message>
        <source>{parts}</source>
        <translation>{parts}</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds}초</translation>
    </message>
    <message>
        <source>{share} less than nearest-bay</source>
        <translation>최근접 베이 대비 {share} 단축</translation>
    </message>
    <message>
        <source>{share} more than nearest-bay</source>
        <translation>최근접 베이 대비 {share} 증가</translation>
    </message>
</context>
<context>
    <name>MoveCommands</name>
    <message>
        <source>&amp;Pin container</source>
        <translation>컨테이너 고정(&amp;P)</translation>
    </message>
    <message>
        <source>Pin &amp;stop</source>
        <translation>정차 고정(&amp;S)</translation>
    </message>
    <message>
        <source>Pin an&amp;other container…</source>
        <translation>다른 컨테이너 고정(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Unpin</source>
        <translation>고정 해제(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>보류(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>보류 해제(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Done up to here, all cranes</source>
        <translation>여기까지 완료, 모든 크레인(&amp;D)</translation>
    </message>
    <message>
        <source>Done up to here, this &amp;crane</source>
        <translation>여기까지 완료, 이 크레인(&amp;C)</translation>
    </message>
    <message>
        <source>Stop &amp;earlier</source>
        <translation>정차 앞당기기(&amp;E)</translation>
    </message>
    <message>
        <source>Stop &amp;later</source>
        <translation>정차 늦추기(&amp;L)</translation>
    </message>
    <message>
        <source>Pin container</source>
        <translation>컨테이너 고정</translation>
    </message>
    <message>
        <source>Pin stop</source>
        <translation>정차 고정</translation>
    </message>
    <message>
        <source>The yard has no {group} to pick</source>
        <translation>야드에 픽업할 {group} 재고가 없습니다</translation>
    </message>
    <message>
        <source>Container for move {move}</source>
        <translation>{move}번 작업의 컨테이너</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>고정 해제</translation>
    </message>
    <message>
        <source>Hold container</source>
        <translation>컨테이너 보류</translation>
    </message>
    <message>
        <source>Release container</source>
        <translation>컨테이너 보류 해제</translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation>완료 표시</translation>
    </message>
    <message>
        <source>{done} of the ship&apos;s {total} moves are done</source>
        <translation>본선 작업 {total}건 중 {done}건 완료</translation>
    </message>
    <message>
        <source>A stop can change places with the open stops of its step</source>
        <translation>정차는 같은 단계의 미완료 정차와 순서를 바꿀 수 있습니다</translation>
    </message>
    <message>
        <source>Reorder stops</source>
        <translation>정차 순서 변경</translation>
    </message>
    <message>
        <source>The saving against nearest-bay now comes from the open moves alone.</source>
        <translation>이제 최근접 베이 대비 단축 효과는 미완료 작업에서만 나옵니다.</translation>
    </message>
</context>
<context>
    <name>MoveDialog</name>
    <message>
        <source>Move stock from {bay}</source>
        <translation>{bay}의 재고 이적</translation>
    </message>
    <message>
        <source>To bay</source>
        <translation>도착 베이</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>대상(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;How many</source>
        <translation>수량(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;To bay</source>
        <translation>도착 베이(&amp;T)</translation>
    </message>
</context>
<context>
    <name>MovesModel</name>
    <message>
        <source>Step</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a visit to a bay</comment>
        <translation>정차</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>Yard slot</source>
        <translation>야드 슬롯</translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation>본선 셀</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>중량</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>주행</translation>
    </message>
    <message>
        <source>Move first</source>
        <translation>재취급 대상</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>폐쇄</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Bay pinned</source>
        <translation>베이 고정</translation>
    </message>
    <message>
        <source>Heavier than the container beneath it in the ship</source>
        <translation>본선에서 바로 아래 컨테이너보다 무겁습니다</translation>
    </message>
    <message>
        <source>This move must load {container}</source>
        <translation>이 작업에 고정된 컨테이너: {container}</translation>
    </message>
    <message>
        <source>When the pick starts, from the start of loading</source>
        <translation>픽업 시작 시각(적하 시작 기준)</translation>
    </message>
    <message>
        <source>The carrier waits for another to leave the bay</source>
        <translation>다른 캐리어가 베이를 떠날 때까지 기다리는 시간</translation>
    </message>
    <message>
        <source>The crane waits for this container</source>
        <translation>크레인이 이 컨테이너를 기다리는 시간</translation>
    </message>
    <message>
        <source>Containers to lift off, top first</source>
        <translation>먼저 들어낼 컨테이너(위에서부터)</translation>
    </message>
    <message>
        <source>Bay wait</source>
        <translation>베이 대기</translation>
    </message>
    <message>
        <source>Crane idle</source>
        <translation>크레인 대기</translation>
    </message>
</context>
<context>
    <name>MovesTable</name>
    <message>
        <source>Moves</source>
        <translation>작업</translation>
    </message>
</context>
<context>
    <name>MovesView</name>
    <message>
        <source>Crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>Find container</source>
        <translation>컨테이너 찾기</translation>
    </message>
    <message>
        <source>Keep named containers</source>
        <translation>지정 컨테이너 유지</translation>
    </message>
    <message>
        <source>Load the container that the stowage message names, not any of its group</source>
        <translation>같은 그룹의 다른 컨테이너가 아니라 적부 전문에 지정된 컨테이너를 적하합니다</translation>
    </message>
    <message>
        <source>Pins and holds…</source>
        <translation>고정·보류…</translation>
    </message>
    <message>
        <source>List all pins, holds and closures, to release them</source>
        <translation>고정, 보류, 폐쇄를 모두 보고 해제합니다</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>재계획</translation>
    </message>
    <message>
        <source>Plan the open moves again, around pins, holds and closures</source>
        <translation>고정, 보류, 폐쇄를 지키면서 미완료 작업을 다시 계획합니다</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation>완료 표시</translation>
    </message>
    <message>
        <source>There are no moves yet. Press Plan.</source>
        <translation>아직 작업이 없습니다. [계획]을 누르세요.</translation>
    </message>
    <message>
        <source>Pins and holds ({count})…</source>
        <translation>고정·보류 ({count})…</translation>
    </message>
    <message>
        <source>{done} of {moves} done, {travel}, finish {time}</source>
        <translation>{moves}건 중 {done}건 완료, {travel}, 종료 {time}</translation>
    </message>
    <message>
        <source>Match {match} of {count}: {where}</source>
        <translation>{count}건 중 {match}번째: {where}</translation>
    </message>
    <message>
        <source>No container has {text} in its number</source>
        <translation>번호에 &apos;{text}&apos; 문자열이 있는 컨테이너가 없습니다</translation>
    </message>
    <message>
        <source>{container} stays in the yard, in {slot}</source>
        <translation>{container}: 야드 {slot}에 남음</translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation>{crane} {move}번 작업</translation>
    </message>
    <message>
        <source>Allow any of the group</source>
        <translation>같은 그룹 모두 허용</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Show All…</source>
        <translation>모두 보기…</translation>
    </message>
    <message>
        <source>Map Groups…</source>
        <translation>그룹 연결…</translation>
    </message>
    <message>
        <source>Plan Again</source>
        <translation>다시 계획</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>파일 열기…</translation>
    </message>
    <message>
        <source>The work schedule is missing. Drop a schedule, a load list or a stowage message on the window, or add steps on the left.</source>
        <translation>작업 스케줄이 없습니다. 스케줄, 적하 목록 또는 적부 전문을 창에 끌어다 놓거나 왼쪽에서 단계를 추가하세요.</translation>
    </message>
    <message>
        <source>The yard is missing. Drop a yard file on the window, or enter stock under Yard.</source>
        <translation>야드가 없습니다. 야드 파일을 창에 끌어다 놓거나 [야드] 탭에서 재고를 입력하세요.</translation>
    </message>
    <message>
        <source>The yard and the work schedule are missing. Drop their files on the window, or enter stock under Yard and add steps on the left.</source>
        <translation>야드와 작업 스케줄이 없습니다. 파일을 창에 끌어다 놓거나, [야드] 탭에서 재고를 입력하고 왼쪽에서 단계를 추가하세요.</translation>
    </message>
    <message>
        <source>Cannot plan yet ({count} causes). {first}.</source>
        <translation>아직 계획할 수 없습니다(원인 {count}건). {first}.</translation>
    </message>
    <message>
        <source>Cannot plan yet. {first}.</source>
        <translation>아직 계획할 수 없습니다. {first}.</translation>
    </message>
    <message>
        <source>Cannot plan yet</source>
        <translation>아직 계획할 수 없음</translation>
    </message>
    <message>
        <source>The plan of {metres} is out of date. Changed since it was made: {parts}.</source>
        <translation>{metres} 계획은 최신이 아닙니다. 계획 후 바뀐 항목: {parts}.</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>&amp;Leave out rows that cannot be read</source>
        <translation>읽을 수 없는 행 제외(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Content</source>
        <translation>내용(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>시트(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Vessel</source>
        <translation>선명(&amp;V)</translation>
    </message>
    <message>
        <source>P&amp;ositions</source>
        <translation>위치 형식(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Weights in</source>
        <translation>중량 단위(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Keep rows by</source>
        <translation>행 필터(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Headings in row</source>
        <translation>머리글 행(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>인코딩(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>소수점 기호(&amp;D)</translation>
    </message>
    <message>
        <source>B is the block, Y the bay, R the row and T the tier.</source>
        <translation>B는 블록, Y는 베이, R은 열, T는 단입니다.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Values of the rows to keep</source>
        <translation>가져올 행의 값</translation>
    </message>
    <message>
        <source>All vessels</source>
        <translation>모든 선박</translation>
    </message>
    <message>
        <source>kilograms</source>
        <translation>킬로그램</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>톤</translation>
    </message>
    <message>
        <source>pounds</source>
        <translation>파운드</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>마침표: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>쉼표: 1.234,5</translation>
    </message>
    <message>
        <source>Korean (CP949)</source>
        <translation>한국어(CP949)</translation>
    </message>
    <message>
        <source>Chinese (GB18030)</source>
        <translation>중국어(GB18030)</translation>
    </message>
    <message>
        <source>Western (CP1252)</source>
        <translation>서유럽어(CP1252)</translation>
    </message>
    <message>
        <source>Central European (CP1250)</source>
        <translation>중앙 유럽어(CP1250)</translation>
    </message>
    <message>
        <source>Cyrillic (CP1251)</source>
        <translation>키릴 문자(CP1251)</translation>
    </message>
    <message>
        <source>Japanese (CP932)</source>
        <translation>일본어(CP932)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>선택…</translation>
    </message>
    <message>
        <source>(keep all)</source>
        <translation>(모든 행)</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(비어 있음)</translation>
    </message>
</context>
<context>
    <name>Outcome</name>
    <message>
        <source>Rows left out, and warnings</source>
        <translation>제외된 행과 경고</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>읽는 중…</translation>
    </message>
    <message>
        <source>Row {row}: {cause}</source>
        <translation>{row}행: {cause}</translation>
    </message>
    <message>
        <source>Not for this ship, but standing in their stacks: {count:,}</source>
        <translation>본선 적하 대상은 아니지만 스택에 있는 컨테이너: {count:,}</translation>
    </message>
    <message>
        <source>Without a port, until a stowage message gives one: {count:,}</source>
        <translation>적부 전문을 가져올 때까지 양하항 없음: {count:,}</translation>
    </message>
    <message>
        <source>Rows read: {read:,}. Left out: {left:,}.</source>
        <translation>읽은 행: {read:,}. 제외: {left:,}.</translation>
    </message>
    <message>
        <source>The table cannot be read this way.</source>
        <translation>이 설정으로는 표를 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Choose the column for: {roles}</source>
        <translation>다음 항목의 칼럼을 선택하세요: {roles}</translation>
    </message>
    <message>
        <source>Choose the encoding.</source>
        <translation>인코딩을 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation>시트를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the vessel.</source>
        <translation>선박을 선택하세요.</translation>
    </message>
    <message>
        <source>Choose which column to use.</source>
        <translation>사용할 칼럼을 선택하세요.</translation>
    </message>
    <message>
        <source>Choose or type the pattern of the positions.</source>
        <translation>위치 형식을 선택하거나 입력하세요.</translation>
    </message>
    <message>
        <source>Choose the unit of the weights.</source>
        <translation>중량 단위를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose the decimal mark.</source>
        <translation>소수점 기호를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose which rows to keep.</source>
        <translation>가져올 행을 선택하세요.</translation>
    </message>
</context>
<context>
    <name>PageView</name>
    <message>
        <source>Page of the manual</source>
        <translation>설명서 페이지</translation>
    </message>
</context>
<context>
    <name>PagesView</name>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
</context>
<context>
    <name>PlanButton</name>
    <message>
        <source>&amp;Plan</source>
        <translation>계획(&amp;P)</translation>
    </message>
    <message>
        <source>Search for the carriers&apos; routes (F5)</source>
        <translation>캐리어 경로를 탐색합니다 (F5)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>중지(&amp;S)</translation>
    </message>
    <message>
        <source>Stop and keep the best plan so far (Shift+F5)</source>
        <translation>중지하고 지금까지의 최선 계획을 사용합니다 (Shift+F5)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>계획</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Stopped before the search began.</source>
        <translation>탐색을 시작하기 전에 중지했습니다.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>No better plan was found.</source>
        <translation>더 나은 계획을 찾지 못했습니다.</translation>
    </message>
</context>
<context>
    <name>Playback</name>
    <message>
        <source>Play or pause</source>
        <translation>재생/일시 정지</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>계획 전체</translation>
    </message>
    <message>
        <source>Time in the plan</source>
        <translation>계획상 시각</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>재생 속도</translation>
    </message>
</context>
<context>
    <name>PositionsDialog</name>
    <message>
        <source>Start and finish of {crane}</source>
        <translation>{crane} 시작·종료 위치</translation>
    </message>
    <message>
        <source>At its first pick</source>
        <translation>첫 픽업 위치</translation>
    </message>
    <message>
        <source>At its last pick</source>
        <translation>마지막 픽업 위치</translation>
    </message>
    <message>
        <source>In this block and bay:</source>
        <translation>다음 블록과 베이:</translation>
    </message>
    <message>
        <source>Back at its start</source>
        <translation>시작 위치로 복귀</translation>
    </message>
    <message>
        <source>The same for &amp;all cranes</source>
        <translation>모든 크레인에 적용(&amp;A)</translation>
    </message>
    <message>
        <source>The carrier &amp;starts</source>
        <translation>캐리어 시작 위치(&amp;S)</translation>
    </message>
    <message>
        <source>It &amp;finishes</source>
        <translation>종료 위치(&amp;F)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Final position</source>
        <translation>종료 위치</translation>
    </message>
</context>
<context>
    <name>Preview</name>
    <message>
        <source>Preview of the rows</source>
        <translation>행 미리 보기</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>읽은 결과</translation>
    </message>
    <message>
        <source>Meaning of column {name}</source>
        <translation>{name} 칼럼의 의미</translation>
    </message>
    <message>
        <source>(not used)</source>
        <translation>(사용 안 함)</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>읽을 수 없음</translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>Print Preview</source>
        <translation>인쇄 미리 보기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>페이지 구성 중…</translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation>모든 크레인</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>요약(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Route map and stops</source>
        <translation>경로도와 정차(&amp;R)</translation>
    </message>
    <message>
        <source>Every &amp;move</source>
        <translation>모든 작업(&amp;M)</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>페이지 너비</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>용지(&amp;A):</translation>
    </message>
    <message>
        <source>Cra&amp;ne:</source>
        <translation>크레인(&amp;N):</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>페이지(&amp;G):</translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation>배율(&amp;Z):</translation>
    </message>
</context>
<context>
    <name>Progress</name>
    <message>
        <source>Progress of the search</source>
        <translation>탐색 진행</translation>
    </message>
    <message>
        <source>Getting the search ready (slow only the first time)…</source>
        <translation>탐색 준비 중(처음 한 번만 오래 걸립니다)…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>탐색 중…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>중지하는 중…</translation>
    </message>
    <message>
        <source>Searching for {time}…</source>
        <translation>{time}째 탐색 중…</translation>
    </message>
</context>
<context>
    <name>ProjectSaver</name>
    <message>
        <source>Untitled</source>
        <translation>제목 없음</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>프로젝트 저장</translation>
    </message>
    <message>
        <source>scload projects</source>
        <translation>scload 프로젝트</translation>
    </message>
    <message>
        <source>Save the changes to {name}?</source>
        <translation>{name}의 변경 내용을 저장하시겠습니까?</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>저장하지 않은 변경 내용</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation>{name} 저장 중…</translation>
    </message>
    <message>
        <source>{cause}

Your work is still here. Use Save As to put it elsewhere.</source>
        <translation>{cause}

작업 내용은 그대로 있습니다. [다른 이름으로 저장]으로 다른 곳에 저장하세요.</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>저장하지 못함</translation>
    </message>
    <message>
        <source>Saved {name}</source>
        <translation>저장함: {name}</translation>
    </message>
    <message>
        <source>scload ended before the changes to {name} were saved.
A copy from {time} was kept. Recover it?</source>
        <translation>{name}의 변경 내용을 저장하기 전에 scload가 종료되었습니다.
{time}의 사본이 있습니다. 복구하시겠습니까?</translation>
    </message>
    <message>
        <source>Recover Work</source>
        <translation>작업 복구</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>복구(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard the Copy</source>
        <translation>사본 삭제(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Not Now</source>
        <translation>나중에(&amp;N)</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>복구 중…</translation>
    </message>
    <message>
        <source>{cause}

The copy is left in {folder}.</source>
        <translation>{cause}

사본은 {folder}에 남아 있습니다.</translation>
    </message>
    <message>
        <source>Not Recovered</source>
        <translation>복구하지 못함</translation>
    </message>
    <message>
        <source>the untitled project</source>
        <translation>제목 없는 프로젝트</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>목록 지우기(&amp;C)</translation>
    </message>
</context>
<context>
    <name>Remedies</name>
    <message>
        <source>Release Holds</source>
        <translation>보류 해제</translation>
    </message>
    <message>
        <source>Release the held containers that the ship needs</source>
        <translation>본선에 필요한 컨테이너의 보류를 해제합니다</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>폐쇄 해제</translation>
    </message>
    <message>
        <source>Reopen the closed bays and blocks that the ship needs</source>
        <translation>본선에 필요한 베이와 블록의 폐쇄를 해제합니다</translation>
    </message>
    <message>
        <source>Remove Pins</source>
        <translation>고정 해제</translation>
    </message>
    <message>
        <source>Remove the pins that cannot be met</source>
        <translation>지킬 수 없는 고정을 해제합니다</translation>
    </message>
    <message>
        <source>Leave Out…</source>
        <translation>제외…</translation>
    </message>
    <message>
        <source>Leave out the moves that the yard cannot fill</source>
        <translation>야드 재고로 채울 수 없는 작업을 제외합니다</translation>
    </message>
    <message>
        <source>Release holds</source>
        <translation>보류 해제</translation>
    </message>
    <message>
        <source>Reopen bays</source>
        <translation>베이 폐쇄 해제</translation>
    </message>
    <message>
        <source>Remove pins</source>
        <translation>고정 해제</translation>
    </message>
    <message>
        <source>Leave out moves</source>
        <translation>작업 제외</translation>
    </message>
    <message>
        <source>These containers will be taken off the work schedule:</source>
        <translation>다음 컨테이너를 작업 스케줄에서 제외합니다.</translation>
    </message>
    <message>
        <source>Some of their cells have others above them. Check the stowage.</source>
        <translation>일부 셀은 위에 다른 컨테이너가 실립니다. 적부 계획을 확인하세요.</translation>
    </message>
    <message>
        <source>Leave Out Moves</source>
        <translation>작업 제외</translation>
    </message>
    <message>
        <source>&amp;Leave Them Out</source>
        <translation>제외(&amp;L)</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Import Report</source>
        <translation>가져오기 보고서</translation>
    </message>
    <message>
        <source>Warnings and rows left out</source>
        <translation>경고와 제외된 행</translation>
    </message>
    <message>
        <source>C&amp;opy All</source>
        <translation>모두 복사(&amp;O)</translation>
    </message>
    <message>
        <source>Check these before you plan. File &gt; Import Report shows them again.</source>
        <translation>계획하기 전에 확인하세요. 파일 &gt; 가져오기 보고서에서 다시 볼 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>RestrictionsDialog</name>
    <message>
        <source>Pins, holds and closures</source>
        <translation>고정, 보류, 폐쇄</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>What</source>
        <translation>대상</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>보류 해제(&amp;R)</translation>
    </message>
    <message>
        <source>Nothing is pinned, on hold or closed.</source>
        <translation>고정, 보류, 폐쇄된 항목이 없습니다.</translation>
    </message>
    <message>
        <source>Release &amp;all</source>
        <translation>모두 해제(&amp;A)</translation>
    </message>
    <message>
        <source>{crane} moves {first} to {last}</source>
        <translation>{crane} {first}~{last}번 작업</translation>
    </message>
    <message>
        <source>Pinned stop</source>
        <translation>고정된 정차</translation>
    </message>
    <message>
        <source>Pinned container</source>
        <translation>고정된 컨테이너</translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation>{crane} {move}번 작업</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>not in the yard</source>
        <translation>야드에 없음</translation>
    </message>
    <message>
        <source>Closed bay</source>
        <translation>폐쇄된 베이</translation>
    </message>
    <message>
        <source>Closed block</source>
        <translation>폐쇄된 블록</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>해제</translation>
    </message>
</context>
<context>
    <name>ResultStrip</name>
    <message>
        <source>No plan yet</source>
        <translation>아직 계획 없음</translation>
    </message>
    <message>
        <source>To load: {count}</source>
        <translation>적하 예정: {count}</translation>
    </message>
    <message>
        <source>In the yard: {count}</source>
        <translation>야드 재고: {count}</translation>
    </message>
    <message>
        <source>Rehandles: {count}</source>
        <translation>재취급: {count}</translation>
    </message>
    <message>
        <source>Inversions: {count}</source>
        <translation>중량 역전: {count}</translation>
    </message>
    <message>
        <source>The distance that all carriers drive in revision {number}.
Nearest-bay always drives to the nearest bay that has the group: {metres}.</source>
        <translation>개정 {number}에서 모든 캐리어가 주행하는 거리입니다.
항상 해당 그룹이 있는 가장 가까운 베이로 가는 최근접 베이 방식: {metres}.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>탐색 중…</translation>
    </message>
    <message>
        <source>Best so far: {metres}, {share} less than nearest-bay</source>
        <translation>현재 최선: {metres}, 최근접 베이 대비 {share} 단축</translation>
    </message>
    <message>
        <source>Best so far: {share} less carrier time than nearest-bay</source>
        <translation>현재 최선: 최근접 베이 대비 캐리어 시간 {share} 단축</translation>
    </message>
    <message>
        <source>Loading: {time}</source>
        <translation>적하 시간: {time}</translation>
    </message>
    <message>
        <source>Both include the done moves, so only the rest shows a saving.</source>
        <translation>두 값 모두 완료 작업을 포함하므로 단축 효과는 남은 작업에서만 나타납니다.</translation>
    </message>
</context>
<context>
    <name>RouteCanvas</name>
    <message>
        <source>Routes on the yard</source>
        <translation>야드 위의 경로</translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation>베이 {bay}</translation>
    </message>
    <message>
        <source>{crane} stop {stop}: {count} {group} from {bay} at {time}</source>
        <translation>{crane} {stop}번 정차: {time}, {bay}에서 {group} {count}개</translation>
    </message>
    <message>
        <source>Press Plan to see the routes.</source>
        <translation>[계획]을 누르면 경로가 표시됩니다.</translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Final position</source>
        <translation>종료 위치</translation>
    </message>
    <message>
        <source>Boxed numbers are stops. Not to scale.</source>
        <translation>네모 안의 숫자는 정차 번호입니다. 축척은 실제와 다릅니다.</translation>
    </message>
    <message>
        <source>The table has all stops. Not to scale.</source>
        <translation>전체 정차는 표에 있습니다. 축척은 실제와 다릅니다.</translation>
    </message>
    <message>
        <source>Dotted and struck out: done.</source>
        <translation>점선과 취소선: 완료.</translation>
    </message>
</context>
<context>
    <name>RouteView</name>
    <message>
        <source>Crane whose route is shown</source>
        <translation>경로를 표시할 크레인</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>이전 단계</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>다음 단계</translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation>모든 크레인</translation>
    </message>
    <message>
        <source>{crane} step {step}: {count} {group}, {metres}</source>
        <translation>{crane} {step}단계: {group} {count}개, {metres}</translation>
    </message>
    <message>
        <source>Stops: {stops}. Travel: {metres}</source>
        <translation>정차: {stops}회. 주행: {metres}</translation>
    </message>
</context>
<context>
    <name>Section</name>
    <message>
        <source>Cross-section of the ship bay</source>
        <translation>본선 베이 단면도</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>갑판</translation>
    </message>
    <message>
        <source>Hold</source>
        <comment>of the ship</comment>
        <translation>선창</translation>
    </message>
    <message>
        <source>{crane} move {move}</source>
        <translation>{crane} {move}번 작업</translation>
    </message>
    <message>
        <source>The stack weighs {weight}</source>
        <translation>스택 중량 {weight}</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Ship and &amp;goal</source>
        <translation>선박과 목표(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Equipment</source>
        <translation>장비(&amp;E)</translation>
    </message>
    <message>
        <source>Costs and &amp;weights</source>
        <translation>비용과 중량(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>고급(&amp;A)</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>설정 변경</translation>
    </message>
</context>
<context>
    <name>SheetController</name>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation>인쇄 미리 보기(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation>PDF 내보내기(&amp;D)…</translation>
    </message>
    <message>
        <source>Export &amp;xlsx…</source>
        <translation>xlsx 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>CSV 내보내기(&amp;C)…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>인쇄 중…</translation>
    </message>
    <message>
        <source>The sheets have been sent to the printer.</source>
        <translation>작업 지시서를 프린터로 보냈습니다.</translation>
    </message>
    <message>
        <source>The sheets could not be printed.</source>
        <translation>작업 지시서를 인쇄하지 못했습니다.</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF 파일</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel 통합 문서</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>CSV 파일</translation>
    </message>
    <message>
        <source>Making the sheets…</source>
        <translation>작업 지시서 만드는 중…</translation>
    </message>
    <message>
        <source>Exported {file}</source>
        <translation>내보냄: {file}</translation>
    </message>
    <message>
        <source>The sheets could not be exported.</source>
        <translation>작업 지시서를 내보내지 못했습니다.</translation>
    </message>
    <message>
        <source>The plan is out of date</source>
        <translation>계획이 최신이 아닙니다</translation>
    </message>
    <message>
        <source>The project has been edited since this plan was made.</source>
        <translation>이 계획을 세운 뒤 프로젝트가 수정되었습니다.</translation>
    </message>
    <message>
        <source>Sheets of the old plan will be marked as out of date.</source>
        <translation>이전 계획의 작업 지시서에는 최신이 아니라고 표시됩니다.</translation>
    </message>
    <message>
        <source>&amp;Plan Again</source>
        <translation>다시 계획(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Use the Old Plan</source>
        <translation>이전 계획 사용(&amp;U)</translation>
    </message>
    <message>
        <source>Export the Sheets</source>
        <translation>작업 지시서 내보내기</translation>
    </message>
</context>
<context>
    <name>Sheets</name>
    <message>
        <source>No sheets are chosen.</source>
        <translation>선택한 작업 지시서가 없습니다.</translation>
    </message>
    <message>
        <source>The printer does not answer.</source>
        <translation>프린터가 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>Sheet {number} of {count} for this crane</source>
        <translation>이 크레인의 {number}번째 장(총 {count}장)</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>{number} / {count}쪽</translation>
    </message>
</context>
<context>
    <name>Ship</name>
    <message>
        <source>{cell} is loaded before {beneath} beneath it ({crane} move {move})</source>
        <translation>{cell} 셀이 아래 {beneath} 셀보다 먼저 적하됨 ({crane} {move}번 작업)</translation>
    </message>
    <message>
        <source>Row {row} on deck weighs {weight}</source>
        <translation>갑판 {row}열 중량 {weight}</translation>
    </message>
    <message>
        <source>Row {row} in the hold weighs {weight}</source>
        <translation>선창 {row}열 중량 {weight}</translation>
    </message>
    <message>
        <source>{cell} has {over} over {under}</source>
        <translation>{cell}: {under} 위에 {over}</translation>
    </message>
</context>
<context>
    <name>ShipView</name>
    <message>
        <source>Stack limit</source>
        <translation>스택 제한 중량</translation>
    </message>
    <message>
        <source>Warnings for the ship bay</source>
        <translation>본선 베이 경고</translation>
    </message>
    <message>
        <source>Stack &amp;limit</source>
        <translation>스택 제한 중량(&amp;L)</translation>
    </message>
    <message>
        <source>The plan has no ship cells. Open a load list or a stowage message.</source>
        <translation>계획에 본선 셀이 없습니다. 적하 목록이나 적부 전문을 여세요.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Plan.</source>
        <translation>아직 계획이 없습니다. [계획]을 누르세요.</translation>
    </message>
    <message>
        <source>Nothing is amiss in this bay.</source>
        <translation>이 베이에는 이상이 없습니다.</translation>
    </message>
    <message>
        <source>Set stack limit</source>
        <translation>스택 제한 중량 설정</translation>
    </message>
    <message>
        <source>Tonnes by row and tier, seen from astern</source>
        <translation>열·단별 중량(t), 선미에서 본 모습</translation>
    </message>
    <message>
        <source>inversions: {count}</source>
        <translation>중량 역전: {count}</translation>
    </message>
    <message>
        <source>over limit: {count}</source>
        <translation>제한 초과: {count}</translation>
    </message>
    <message>
        <source>too early: {count}</source>
        <translation>순서 오류: {count}</translation>
    </message>
</context>
<context>
    <name>StackView</name>
    <message>
        <source>Stacks of the bay, from the side</source>
        <translation>옆에서 본 베이의 스택</translation>
    </message>
    <message>
        <source>In no known stack</source>
        <translation>스택 미상</translation>
    </message>
</context>
<context>
    <name>Stacks</name>
    <message>
        <source>not for this ship</source>
        <translation>본선 적하 대상 아님</translation>
    </message>
    <message>
        <source>Pick {turn}: {crane} move {move} at {time}</source>
        <translation>픽업 {turn}: {crane} {move}번 작업, {time}</translation>
    </message>
    <message>
        <source>In the way: is lifted off first</source>
        <translation>재취급 대상: 먼저 들어냅니다</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>보류</translation>
    </message>
</context>
<context>
    <name>StepCommands</name>
    <message>
        <source>&amp;Add Step</source>
        <translation>단계 추가(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Delete Steps</source>
        <translation>단계 삭제(&amp;D)</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>위로 이동(&amp;U)</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>아래로 이동(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Copy Steps</source>
        <translation>단계 복사(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste Steps</source>
        <translation>단계 붙여넣기(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Give to Crane</source>
        <translation>다른 크레인에 배정(&amp;G)</translation>
    </message>
    <message>
        <source>GROUP</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>단계 추가</translation>
    </message>
    <message>
        <source>The steps could not be pasted</source>
        <translation>단계를 붙여넣지 못했습니다</translation>
    </message>
    <message>
        <source>Paste steps</source>
        <translation>단계 붙여넣기</translation>
    </message>
    <message>
        <source>Steps pasted: {counts}</source>
        <translation>붙여넣은 단계: {counts}</translation>
    </message>
    <message>
        <source>Delete steps</source>
        <translation>단계 삭제</translation>
    </message>
    <message>
        <source>Move steps</source>
        <translation>단계 이동</translation>
    </message>
    <message>
        <source>Give steps to another crane</source>
        <translation>단계를 다른 크레인에 배정</translation>
    </message>
    <message>
        <source>Change step</source>
        <translation>단계 변경</translation>
    </message>
    <message>
        <source>These cells are no longer loaded: {cells}</source>
        <translation>다음 셀은 적하에서 빠집니다: {cells}</translation>
    </message>
</context>
<context>
    <name>StepTable</name>
    <message>
        <source>Steps of the work schedule</source>
        <translation>작업 스케줄의 단계</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Ship bay</source>
        <translation>본선 베이</translation>
    </message>
    <message>
        <source>{count} short</source>
        <translation>{count}개 부족</translation>
    </message>
    <message>
        <source>{count} done</source>
        <translation>{count}개 완료</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>Ship cells: {cells}</source>
        <translation>본선 셀: {cells}</translation>
    </message>
</context>
<context>
    <name>StockDialog</name>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
</context>
<context>
    <name>StockPanel</name>
    <message>
        <source>Stock against demand</source>
        <translation>재고와 소요량</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>소요량</translation>
    </message>
    <message>
        <source>In yard</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>과부족</translation>
    </message>
    <message>
        <source>Done moves, holds and closed bays are left out.</source>
        <translation>완료 작업, 보류, 폐쇄된 베이는 제외됩니다.</translation>
    </message>
    <message>
        <source>Stock against demand: {count} short</source>
        <translation>재고와 소요량: {count}개 부족</translation>
    </message>
    <message>
        <source>{count} short</source>
        <translation>{count}개 부족</translation>
    </message>
    <message>
        <source>{count} spare</source>
        <translation>{count}개 여유</translation>
    </message>
    <message>
        <source>Enough</source>
        <translation>충분</translation>
    </message>
</context>
<context>
    <name>StowageDialog</name>
    <message>
        <source>Containers to Load</source>
        <translation>적하할 컨테이너</translation>
    </message>
    <message>
        <source>&amp;Any container of the cell&apos;s group (less travel)</source>
        <translation>셀과 그룹이 같은 아무 컨테이너, 주행 단축(&amp;A)</translation>
    </message>
    <message>
        <source>The container that the message &amp;names</source>
        <translation>전문에 지정된 컨테이너(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Keep the present work schedule; take only ports and weights</source>
        <translation>현재 작업 스케줄을 유지하고 양하항과 중량만 가져오기(&amp;K)</translation>
    </message>
    <message>
        <source>Each crane gets adjoining bays, hold before deck and bottom before top. You can edit the schedule afterwards.</source>
        <translation>크레인마다 인접한 베이를 배정하며, 선창 다음 갑판, 아래에서 위 순서로 적하합니다. 스케줄은 나중에 수정할 수 있습니다.</translation>
    </message>
    <message>
        <source>&amp;Vessel:</source>
        <translation>선명(&amp;V):</translation>
    </message>
    <message>
        <source>Load &amp;port:</source>
        <translation>적하항(&amp;P):</translation>
    </message>
    <message>
        <source>Quay &amp;cranes:</source>
        <translation>안벽 크레인 수(&amp;C):</translation>
    </message>
    <message>
        <source>Each cell gets:</source>
        <translation>셀마다 적하할 것:</translation>
    </message>
    <message>
        <source>{port}: {count:,} containers</source>
        <translation>{port}: 컨테이너 {count:,}개</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>미지정</translation>
    </message>
</context>
<context>
    <name>TerminalMenu</name>
    <message>
        <source>Terminal &amp;Layout</source>
        <translation>터미널 배치도(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>파일로 저장(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Use for New Projects</source>
        <translation>새 프로젝트에 사용(&amp;U)</translation>
    </message>
    <message>
        <source>Stop Using for &amp;New Projects</source>
        <translation>새 프로젝트에 사용 안 함(&amp;N)</translation>
    </message>
    <message>
        <source>Save the Layout</source>
        <translation>배치도 저장</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>저장하지 못함</translation>
    </message>
    <message>
        <source>Saved {name}</source>
        <translation>저장함: {name}</translation>
    </message>
    <message>
        <source>Saved {name}. It has the blocks, but not the distance matrix.</source>
        <translation>저장함: {name}. 블록은 들어 있지만 거리 행렬은 빠져 있습니다.</translation>
    </message>
    <message>
        <source>New projects will start with this layout.</source>
        <translation>새 프로젝트는 이 배치도로 시작합니다.</translation>
    </message>
    <message>
        <source>New projects will start without a layout.</source>
        <translation>새 프로젝트는 배치도 없이 시작합니다.</translation>
    </message>
</context>
<context>
    <name>TimelineView</name>
    <message>
        <source>Previous move</source>
        <translation>이전 작업</translation>
    </message>
    <message>
        <source>Next move</source>
        <translation>다음 작업</translation>
    </message>
    <message>
        <source>Crane above</source>
        <translation>위 크레인</translation>
    </message>
    <message>
        <source>Crane below</source>
        <translation>아래 크레인</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>계획 전체</translation>
    </message>
    <message>
        <source>Press Plan to see the times.</source>
        <translation>[계획]을 누르면 시간이 표시됩니다.</translation>
    </message>
    <message>
        <source>{crane} move {move}: {what} from {bay} at {start}, lifted at {lift}.</source>
        <translation>{crane} {move}번 작업: {what}, {start}에 {bay}에서 픽업, {lift}에 크레인 인양.</translation>
    </message>
    <message>
        <source>Rehandles: {count}.</source>
        <translation>재취급: {count}회.</translation>
    </message>
    <message>
        <source>Waits {time} for the bay.</source>
        <translation>베이 대기 {time}.</translation>
    </message>
    <message>
        <source>The crane waits {time}.</source>
        <translation>크레인 대기 {time}.</translation>
    </message>
    <message>
        <source>{who}: finish at {finish}. Waiting for bays: {bays}. Crane waiting: {idle}.</source>
        <translation>{who}: {finish} 종료. 베이 대기: {bays}. 크레인 대기: {idle}.</translation>
    </message>
    <message>
        <source>All cranes</source>
        <translation>모든 크레인</translation>
    </message>
</context>
<context>
    <name>WeightsPage</name>
    <message>
        <source>s</source>
        <translation>초</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>The carrier time that you would spend to avoid one heavy container over a light one. Driving, a stop and a rehandle cost their times under Equipment. None of these counts if you minimise driving distance alone.</source>
        <translation>가벼운 컨테이너 위에 무거운 컨테이너가 놓이는 일 한 건을 피하려고 들일 수 있는 캐리어 시간입니다. 주행, 정차, 재취급 비용은 [장비] 탭의 시간을 따릅니다. 주행 거리만 최소화할 때는 모두 반영되지 않습니다.</translation>
    </message>
    <message>
        <source>Cost of a weight &amp;inversion</source>
        <translation>중량 역전 한 건의 비용(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Flag stacks in the ship over</source>
        <translation>본선 스택 제한 중량(&amp;F)</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Drop a yard and a work schedule here</source>
        <translation>야드와 작업 스케줄을 여기에 끌어다 놓으세요</translation>
    </message>
    <message>
        <source>Yard: the terminal system&apos;s list of containers, counts by bay, or a map.</source>
        <translation>야드: 터미널 운영 시스템의 컨테이너 목록, 베이별 수량 또는 야드 도면.</translation>
    </message>
    <message>
        <source>Work schedule: a table of steps, a load list, or a BAPLIE or MOVINS message.</source>
        <translation>작업 스케줄: 단계 표, 적하 목록, BAPLIE 또는 MOVINS 전문.</translation>
    </message>
    <message>
        <source>Add your terminal&apos;s layout if you have one, then press Plan.</source>
        <translation>터미널 배치도가 있으면 함께 추가한 뒤 [계획]을 누르세요.</translation>
    </message>
    <message>
        <source>Excel, CSV, JSON, EDIFACT and scload project files</source>
        <translation>Excel, CSV, JSON, EDIFACT, scload 프로젝트 파일</translation>
    </message>
    <message>
        <source>&amp;Open Files…</source>
        <translation>파일 열기(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Try the Pusan Example</source>
        <translation>부산 예제 열어 보기(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Start from an Empty Yard</source>
        <translation>빈 야드에서 시작(&amp;S)</translation>
    </message>
    <message>
        <source>Start from an empty yard</source>
        <translation>빈 야드에서 시작</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>Views</source>
        <translation>보기</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>야드</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>경로</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>본선</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>타임라인</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
</context>
<context>
    <name>YardEditor</name>
    <message>
        <source>Mark as arranged</source>
        <translation>배치 완료로 표시</translation>
    </message>
    <message>
        <source>Extend the layout</source>
        <translation>배치도 확장</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>This layout is a guess. Drag the blocks to their true places.</source>
        <translation>추정한 배치도입니다. 블록을 실제 위치로 끌어 옮기세요.</translation>
    </message>
    <message>
        <source>The layout lacks {bays}. Containers not shown: {count}.</source>
        <translation>배치도에 없는 베이: {bays}. 표시되지 않은 컨테이너: {count}개.</translation>
    </message>
    <message>
        <source>Add block here…</source>
        <translation>여기에 블록 추가…</translation>
    </message>
</context>
<context>
    <name>YardEdits</name>
    <message>
        <source>Add block</source>
        <translation>블록 추가</translation>
    </message>
    <message>
        <source>Change block {name}</source>
        <translation>블록 {name} 변경</translation>
    </message>
    <message>
        <source>Block {name} is at x {x} m, y {y} m. Bays: {bays}.</source>
        <translation>블록 {name}: x {x} m, y {y} m. 베이 {bays}개.</translation>
    </message>
    <message>
        <source>Delete block {name}</source>
        <translation>블록 {name} 삭제</translation>
    </message>
    <message>
        <source>Mark the layout as arranged</source>
        <translation>배치도를 배치 완료로 표시</translation>
    </message>
    <message>
        <source>Extend the layout</source>
        <translation>배치도 확장</translation>
    </message>
    <message>
        <source>Edit bay {bay}</source>
        <translation>베이 {bay} 편집</translation>
    </message>
    <message>
        <source>Move stock</source>
        <translation>재고 이적</translation>
    </message>
    <message>
        <source>Moved {count} {group} from {origin} to {target}.</source>
        <translation>{group} {count}개를 {origin}에서 {target} 베이로 이적했습니다.</translation>
    </message>
    <message>
        <source>Move {container}</source>
        <translation>{container} 이적</translation>
    </message>
    <message>
        <source>{container} now stands at {slot}.</source>
        <translation>{container}의 새 위치: {slot}.</translation>
    </message>
    <message>
        <source>Set start and final positions</source>
        <translation>시작·종료 위치 지정</translation>
    </message>
    <message>
        <source>Set the final position of {crane}</source>
        <translation>{crane} 종료 위치 지정</translation>
    </message>
    <message>
        <source>Set the start of {crane}</source>
        <translation>{crane} 시작 위치 지정</translation>
    </message>
    <message>
        <source>Reopen bay {bay}</source>
        <translation>베이 {bay} 폐쇄 해제</translation>
    </message>
    <message>
        <source>Close bay {bay}</source>
        <translation>베이 {bay} 폐쇄</translation>
    </message>
    <message>
        <source>Reopen block {name}</source>
        <translation>블록 {name} 폐쇄 해제</translation>
    </message>
    <message>
        <source>Close block {name}</source>
        <translation>블록 {name} 폐쇄</translation>
    </message>
</context>
<context>
    <name>YardMap</name>
    <message>
        <source>x {x} m, y {y} m</source>
        <translation>x {x} m, y {y} m</translation>
    </message>
    <message>
        <source>Bays: {count}</source>
        <translation>베이 {count}개</translation>
    </message>
    <message>
        <source>{count} {group} to {bay} (Shift: choose how many)</source>
        <translation>{group} {count}개를 {bay} 베이로 (Shift: 수량 선택)</translation>
    </message>
    <message>
        <source>Yard map</source>
        <translation>야드 도면</translation>
    </message>
    <message>
        <source>{crane} finishes at {bay}</source>
        <translation>{crane} 종료 위치: {bay}</translation>
    </message>
    <message>
        <source>{crane} starts at {bay}</source>
        <translation>{crane} 시작 위치: {bay}</translation>
    </message>
    <message>
        <source>Block {name}. Bays: {bays}. Containers to load: {count}.
Drag to move it.</source>
        <translation>블록 {name}. 베이 {bays}개. 적하할 컨테이너 {count}개.
끌어서 옮길 수 있습니다.</translation>
    </message>
    <message>
        <source>Bay {bay}, closed</source>
        <translation>베이 {bay}, 폐쇄됨</translation>
    </message>
    <message>
        <source>Bay {bay}</source>
        <translation>베이 {bay}</translation>
    </message>
    <message>
        <source>Open a yard file, or add a block.</source>
        <translation>야드 파일을 열거나 블록을 추가하세요.</translation>
    </message>
    <message>
        <source>Bay {bay}: {stock}</source>
        <translation>베이 {bay}: {stock}</translation>
    </message>
    <message>
        <source>Double-click a bay to enter its stock.</source>
        <translation>베이를 두 번 클릭하여 재고를 입력하세요.</translation>
    </message>
    <message>
        <source>Other ships</source>
        <translation>타 선박</translation>
    </message>
</context>
<context>
    <name>ZoomControls</name>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>확대</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>맞춤</translation>
    </message>
</context>
<context>
    <name>_BayDialog</name>
    <message>
        <source>Stock of bay {bay}</source>
        <translation>베이 {bay} 재고</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>추가(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>삭제(&amp;R)</translation>
    </message>
</context>
<context>
    <name>_CrashHandler</name>
    <message>
        <source>Something went wrong in scload, and the last action may be unfinished.</source>
        <translation>scload에 오류가 발생하여 마지막 동작이 끝나지 않았을 수 있습니다.</translation>
    </message>
    <message>
        <source>Your work is kept. You can go on, or save it and start scload again.</source>
        <translation>작업 내용은 보존되었습니다. 계속하거나, 저장한 뒤 scload를 다시 시작하세요.</translation>
    </message>
    <message>
        <source>Your work is still open, but has no copy on disk. Save it now.</source>
        <translation>작업 내용은 열려 있지만 디스크에 사본이 없습니다. 지금 저장하세요.</translation>
    </message>
    <message>
        <source>The details are in {log}</source>
        <translation>자세한 내용: {log}</translation>
    </message>
    <message>
        <source>Unexpected Error</source>
        <translation>예기치 않은 오류</translation>
    </message>
</context>
<context>
    <name>self.moves</name>
    <message>
        <source>Bay pinned</source>
        <translation>베이 고정</translation>
    </message>
</context>
</TS>
