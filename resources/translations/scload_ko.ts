<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR" sourcelanguage="en">
<context>
    <name>About</name>
    <message>
        <source>Uses Qt {version} under the LGPL, version 3.</source>
        <translation>Qt {version}(LGPL 버전 3)을 사용합니다.</translation>
    </message>
    <message>
        <source>About scload</source>
        <translation>scload 정보</translation>
    </message>
    <message>
        <source>Plans the loading of a container ship: the cranes, the yard machines and each container.</source>
        <translation>컨테이너선의 적하를 크레인, 야드 장비, 컨테이너별로 계획합니다.</translation>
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
    <message>
        <source>Carrying to the quay</source>
        <translation>안벽으로 운반</translation>
    </message>
    <message>
        <source>Waiting at the quay</source>
        <translation>안벽에서 대기</translation>
    </message>
    <message>
        <source>Setting down</source>
        <translation>내려놓기</translation>
    </message>
    <message>
        <source>Crane discharging</source>
        <translation>크레인 양하</translation>
    </message>
    <message>
        <source>Crane travelling</source>
        <translation>크레인 이동</translation>
    </message>
    <message>
        <source>Held up by a crane</source>
        <translation>크레인 간섭 대기</translation>
    </message>
    <message>
        <source>Break, or not yet due</source>
        <translation>휴식 또는 예정 시각 전</translation>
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
        <source>No search: the nearest bay or, for a pool, the dispatcher.</source>
        <translation>탐색 없이 가장 가까운 베이로 갑니다. 풀은 디스패처 규칙을 따릅니다.</translation>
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
    <name>BaplieDialog</name>
    <message>
        <source>Export BAPLIE</source>
        <translation>BAPLIE 내보내기</translation>
    </message>
    <message>
        <source>Must be given</source>
        <translation>필수</translation>
    </message>
    <message>
        <source>May stay blank</source>
        <translation>비워 두어도 됩니다</translation>
    </message>
    <message>
        <source>&amp;Vessel:</source>
        <translation>선명(&amp;V):</translation>
    </message>
    <message>
        <source>Vo&amp;yage:</source>
        <translation>항차(&amp;Y):</translation>
    </message>
    <message>
        <source>Your &amp;port:</source>
        <translation>현재 항구(&amp;P):</translation>
    </message>
    <message>
        <source>Needed, such as KRPUS</source>
        <translation>필수(예: KRPUS)</translation>
    </message>
    <message>
        <source>&amp;Next port:</source>
        <translation>차항지(&amp;N):</translation>
    </message>
    <message>
        <source>&amp;Departure:</source>
        <translation>출항 시각(&amp;D):</translation>
    </message>
    <message>
        <source>Such as 2026-03-01 18:30</source>
        <translation>예: 2026-03-01 18:30</translation>
    </message>
    <message>
        <source>Call sign or &amp;IMO number:</source>
        <translation>호출 부호 또는 IMO 번호(&amp;I):</translation>
    </message>
    <message>
        <source>Ca&amp;rrier&apos;s code:</source>
        <translation>선사 코드(&amp;R):</translation>
    </message>
    <message>
        <source>&amp;Sender&apos;s code:</source>
        <translation>송신자 코드(&amp;S):</translation>
    </message>
    <message>
        <source>If blank, your port</source>
        <translation>비워 두면 현재 항구</translation>
    </message>
    <message>
        <source>R&amp;ecipient&apos;s code:</source>
        <translation>수신자 코드(&amp;E):</translation>
    </message>
    <message>
        <source>If blank, the carrier</source>
        <translation>비워 두면 선사</translation>
    </message>
    <message>
        <source>E&amp;xport Anyway…</source>
        <translation>그래도 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>The ship as she leaves, as a BAPLIE 2.2 for the shipping line.</source>
        <translation>선사에 보낼 출항 적부 상태를 BAPLIE 2.2로 내보냅니다.</translation>
    </message>
    <message>
        <source>Before you send it</source>
        <translation>보내기 전에 확인하세요</translation>
    </message>
    <message>
        <source>Give the vessel, the voyage and your port, in Latin letters.</source>
        <translation>선명, 항차, 항구를 영문으로 입력하세요.</translation>
    </message>
    <message>
        <source>Write the departure as year-month-day hour:minute, or leave it blank.</source>
        <translation>출항 시각을 연-월-일 시:분으로 입력하거나 비워 두세요.</translation>
    </message>
</context>
<context>
    <name>BaplieExport</name>
    <message>
        <source>Export BAP&amp;LIE…</source>
        <translation>BAPLIE 내보내기(&amp;L)…</translation>
    </message>
    <message>
        <source>Not Exported</source>
        <translation>내보내지 못함</translation>
    </message>
    <message>
        <source>Making the BAPLIE…</source>
        <translation>BAPLIE 만드는 중…</translation>
    </message>
    <message>
        <source>BAPLIE header</source>
        <translation>BAPLIE 헤더</translation>
    </message>
    <message>
        <source>Exported {file}</source>
        <translation>내보냄: {file}</translation>
    </message>
    <message>
        <source>Export BAPLIE</source>
        <translation>BAPLIE 내보내기</translation>
    </message>
</context>
<context>
    <name>BayCanvas</name>
    <message>
        <source>Bay plan</source>
        <translation>베이 플랜</translation>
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
        <source>Release {container}</source>
        <translation>{container} 보류 해제</translation>
    </message>
    <message>
        <source>Hold {container}</source>
        <translation>{container} 보류</translation>
    </message>
    <message>
        <source>Number: pick order. Corner: in the way. Cross: on hold. Hatched: other ship. Dark foot: special cargo.</source>
        <translation>숫자: 픽업 순서. 모서리: 재취급 대상. X: 보류. 빗금: 타 선박. 아래 띠: 특수 화물.</translation>
    </message>
</context>
<context>
    <name>BayPlan</name>
    <message>
        <source>Loaded t</source>
        <translation>적하 t</translation>
    </message>
    <message>
        <source>Planned t</source>
        <translation>계획 t</translation>
    </message>
    <message>
        <source>Already aboard</source>
        <translation>기적재</translation>
    </message>
    <message>
        <source>Taken by a 40-foot container</source>
        <translation>40피트 컨테이너가 차지</translation>
    </message>
    <message>
        <source>Dangerous</source>
        <translation>위험물</translation>
    </message>
    <message>
        <source>◆ Dangerous, with its class</source>
        <translation>◆ 위험물과 등급</translation>
    </message>
    <message>
        <source>Live reefer</source>
        <translation>가동 냉동</translation>
    </message>
    <message>
        <source>High cube</source>
        <translation>하이큐브</translation>
    </message>
    <message>
        <source>← ↑ → OOG Oversize</source>
        <translation>← ↑ → OOG 규격 초과</translation>
    </message>
    <message>
        <source>≡ Bundle</source>
        <translation>≡ 번들</translation>
    </message>
    <message>
        <source>E Empty</source>
        <translation>E 공컨테이너</translation>
    </message>
    <message>
        <source>To check</source>
        <translation>확인 필요</translation>
    </message>
    <message>
        <source>Foot of a cell: tonnes, then move</source>
        <translation>셀 아래 줄: 톤, 작업 번호</translation>
    </message>
    <message>
        <source>Stack sums include cargo aboard</source>
        <translation>스택 합계는 기적재 화물 포함</translation>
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
        <source>Moves</source>
        <translation>작업</translation>
    </message>
    <message>
        <source>Containers that the plan loads</source>
        <translation>이 계획으로 적하하는 컨테이너</translation>
    </message>
    <message>
        <source>The ship bay, with its 40-foot bay in brackets</source>
        <translation>본선 베이. 괄호 안은 40피트 베이</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>Tonnes that the line planned for their cells</source>
        <translation>선사가 해당 셀에 계획한 중량(톤)</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>적하</translation>
    </message>
    <message>
        <source>Tonnes that they weigh; + where some are unknown</source>
        <translation>실제 중량(톤). 일부를 모르면 +</translation>
    </message>
    <message>
        <source>Things to check</source>
        <translation>확인 사항</translation>
    </message>
    <message>
        <source>All bays</source>
        <translation>전체 베이</translation>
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
    <name>CallTimesDialog</name>
    <message>
        <source>Start and Time Now</source>
        <translation>시작 및 현재 시각</translation>
    </message>
    <message>
        <source>Work &amp;starts at:</source>
        <translation>작업 시작(&amp;S):</translation>
    </message>
    <message>
        <source>Start of work</source>
        <translation>작업 시작</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>계획대로</translation>
    </message>
    <message>
        <source>Mid-shift, mark the work that is done and give the time now, such as 14:30. The open moves run on from then. Without a start, times count from 0:00.</source>
        <translation>작업 도중에는 완료된 작업을 표시하고 현재 시각을 14:30처럼 입력하세요. 남은 작업은 그때부터 이어집니다. 시작 시각이 없으면 0:00부터 셉니다.</translation>
    </message>
    <message>
        <source>Time &amp;now:</source>
        <translation>현재 시각(&amp;N):</translation>
    </message>
    <message>
        <source>Set the times</source>
        <translation>시각 설정</translation>
    </message>
</context>
<context>
    <name>CargoNotice</name>
    <message>
        <source>Show List…</source>
        <translation>목록 보기…</translation>
    </message>
    <message>
        <source>Use Cargo Rules</source>
        <translation>화물 규칙 사용</translation>
    </message>
    <message>
        <source>Hold the next plan to the rules. Import the files again for their details</source>
        <translation>다음 계획부터 규칙을 적용합니다. 화물 정보를 얻으려면 파일을 다시 가져오세요</translation>
    </message>
    <message>
        <source>Use cargo rules</source>
        <translation>화물 규칙 사용</translation>
    </message>
    <message>
        <source>Cargo Exceptions and Approvals</source>
        <translation>화물 예외와 승인</translation>
    </message>
    <message>
        <source>Close Up</source>
        <translation>빈 셀 메우기</translation>
    </message>
    <message>
        <source>Lower the containers over empty cells. Those that cannot move are left out</source>
        <translation>빈 셀 위의 컨테이너를 내립니다. 옮길 수 없는 것은 제외됩니다</translation>
    </message>
    <message>
        <source>Close up stacks</source>
        <translation>빈 셀 메우기</translation>
    </message>
</context>
<context>
    <name>CargoPage</name>
    <message>
        <source>Ca&amp;rgo</source>
        <translation>화물(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Use the cargo rules in this older project</source>
        <translation>이전 버전의 이 프로젝트에 화물 규칙 사용(&amp;U)</translation>
    </message>
    <message>
        <source>Keep to each cell&apos;s &amp;planned weight, within</source>
        <translation>셀의 계획 중량 준수, 허용 오차(&amp;P)</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>Weight tolerance</source>
        <translation>중량 허용 오차</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>높이(&amp;H)</translation>
    </message>
    <message>
        <source>Reefer &amp;temperature</source>
        <translation>냉동 온도(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>운영 선사(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stowage code</source>
        <translation>적부 코드(&amp;S)</translation>
    </message>
    <message>
        <source>Plat&amp;form or not</source>
        <translation>플랫폼 여부(&amp;F)</translation>
    </message>
    <message>
        <source>Pa&amp;llet-wide or not</source>
        <translation>팔레트 와이드 여부(&amp;L)</translation>
    </message>
    <message>
        <source>Let scload place special cargo that the load list does &amp;not mention</source>
        <translation>적하 목록에 없는 특수 화물은 scload가 배치(&amp;N)</translation>
    </message>
    <message>
        <source>Dangerous, oversize and bundled cargo keeps the cell that names it. Length, full or empty, and live reefer or not are always as the cell asks.</source>
        <translation>위험물, 규격 초과, 번들 화물은 지정된 셀을 지킵니다. 길이, 적/공, 가동 냉동 여부는 항상 셀의 조건을 따릅니다.</translation>
    </message>
    <message>
        <source>Each such cell is listed for the ship&apos;s approval. scload does not check IMDG segregation.</source>
        <translation>해당 셀은 본선 승인 대상으로 표시됩니다. scload는 IMDG 격리를 검사하지 않습니다.</translation>
    </message>
    <message>
        <source>A container must also match its cell in:</source>
        <translation>컨테이너가 셀과 일치해야 하는 추가 항목:</translation>
    </message>
    <message>
        <source>A cell&apos;s weight class, if any, is used instead. The deck may be 2% heavier than planned. What the yard cannot meet is listed as an exception.</source>
        <translation>셀에 중량 등급이 있으면 그 등급을 대신 적용합니다. 갑판은 계획보다 최대 2%까지 무거울 수 있습니다. 야드가 맞추지 못하는 것은 예외로 표시됩니다.</translation>
    </message>
</context>
<context>
    <name>ChangesDialog</name>
    <message>
        <source>Changes</source>
        <translation>변경 내역</translation>
    </message>
</context>
<context>
    <name>ChangesNotice</name>
    <message>
        <source>Show Changes…</source>
        <translation>변경 사항 보기…</translation>
    </message>
    <message>
        <source>Print Amendment…</source>
        <translation>정정서 인쇄…</translation>
    </message>
    <message>
        <source>Use Full Replan</source>
        <translation>전체 재계획 사용</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>비교하는 중…</translation>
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
        <source>Timeline of the cranes and the yard machines</source>
        <translation>크레인과 야드 장비의 타임라인</translation>
    </message>
    <message>
        <source>Rows of the timeline</source>
        <translation>타임라인의 행</translation>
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
    <message>
        <source>Place the ship…</source>
        <translation>선박 위치 지정…</translation>
    </message>
    <message>
        <source>Turn her a quarter</source>
        <translation>90도 돌리기</translation>
    </message>
    <message>
        <source>Swap bow and stern</source>
        <translation>선수와 선미 바꾸기</translation>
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
        <source>These plans were made from different data, so their figures do not compare directly. Each percentage is against nearest-bay, or for a pool the dispatcher, on that plan&apos;s own data.</source>
        <translation>서로 다른 데이터로 만든 계획이어서 수치를 직접 비교할 수 없습니다. 백분율은 각 계획의 데이터에서 최근접 베이(풀은 디스패처) 대비입니다.</translation>
    </message>
    <message>
        <source>Percentages are against the first column, and the best figure of a row is bold. Select a column to restore, rename or delete its plan.</source>
        <translation>백분율은 첫 열 대비이며, 각 행의 최선값은 굵게 표시됩니다. 열을 선택하면 그 계획을 복원, 이름 변경, 삭제할 수 있습니다.</translation>
    </message>
    <message>
        <source>Total cost is not a time: it adds the prices of inversions and of the finish time to the seconds of driving, set-ups and rehandles.</source>
        <translation>총비용은 시간이 아닙니다. 주행, 정차 준비, 재취급에 걸린 초에 중량 역전과 종료 시각의 비용을 더한 값입니다.</translation>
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
        <source>Progress of the search: all costs together, with {yardstick} as 100%</source>
        <translation>탐색 진행: 총비용({yardstick} = 100%)</translation>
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
    <name>CraneCanvas</name>
    <message>
        <source>Crane plan</source>
        <translation>크레인 계획</translation>
    </message>
    <message>
        <source>{crane}, bay {bay}: {doing}, {start} to {end}</source>
        <translation>{crane}, 베이 {bay}: {doing}, {start}~{end}</translation>
    </message>
    <message>
        <source>{crane}, bay {bay}: {doing} {lifts:,}, {start} to {end}</source>
        <translation>{crane}, 베이 {bay}: {doing} {lifts:,}개, {start}~{end}</translation>
    </message>
</context>
<context>
    <name>CraneCommands</name>
    <message>
        <source>&amp;Plan the Cranes Again…</source>
        <translation>크레인 다시 계획(&amp;P)…</translation>
    </message>
    <message>
        <source>The Crane Before</source>
        <translation>이전 크레인</translation>
    </message>
    <message>
        <source>The Next Crane</source>
        <translation>다음 크레인</translation>
    </message>
    <message>
        <source>&amp;Give to Crane</source>
        <translation>다른 크레인에 배정(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Rate and Breaks</source>
        <translation>작업 속도와 휴식(&amp;R)</translation>
    </message>
    <message>
        <source>Planning the cranes…</source>
        <translation>크레인 계획 중…</translation>
    </message>
    <message>
        <source>The cranes now need {after}; before, {before}.</source>
        <translation>이제 크레인 작업에 {after} 걸립니다. 이전에는 {before}이었습니다.</translation>
    </message>
    <message>
        <source>Plan the cranes again</source>
        <translation>크레인 다시 계획</translation>
    </message>
    <message>
        <source>Set a crane&apos;s rate and breaks</source>
        <translation>크레인 작업 속도와 휴식 설정</translation>
    </message>
    <message>
        <source>Drop the work on another crane&apos;s bar, or on its name.</source>
        <translation>다른 크레인의 막대나 이름 위에 놓으세요.</translation>
    </message>
    <message>
        <source>Give a hatch to another crane</source>
        <translation>해치를 다른 크레인에 넘기기</translation>
    </message>
    <message>
        <source>That work is done, and cannot change.</source>
        <translation>이미 완료된 작업은 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>The cranes would need {after}; now, {before}.</source>
        <translation>크레인 작업에 {after} 걸리게 됩니다. 현재는 {before}입니다.</translation>
    </message>
</context>
<context>
    <name>CraneCount</name>
    <message>
        <source>Quay cranes</source>
        <translation>안벽 크레인</translation>
    </message>
    <message>
        <source>The finish for each number of cranes</source>
        <translation>크레인 대수별 종료 시간</translation>
    </message>
    <message>
        <source>Cranes</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>Ends after about</source>
        <translation>예상 소요 시간</translation>
    </message>
    <message>
        <source>If the yard never keeps a crane waiting.</source>
        <translation>야드 때문에 크레인이 기다리는 일이 없을 때의 시간입니다.</translation>
    </message>
    <message>
        <source>Another crane gains nothing</source>
        <translation>더 늘려도 효과 없음</translation>
    </message>
</context>
<context>
    <name>CranePlan</name>
    <message>
        <source>Discharge</source>
        <translation>양하</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>적하</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>휴식</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>{crane}: {lifts:,} lifts</source>
        <translation>{crane}: {lifts:,}개</translation>
    </message>
    <message>
        <source>Bow at the left. Hours from the start.</source>
        <translation>왼쪽이 선수. 시간은 작업 시작 기준.</translation>
    </message>
    <message>
        <source>Discharges take crane time. Their way into the yard is not planned.</source>
        <translation>양하 작업은 크레인 시간에 반영되지만, 야드까지의 운반은 계획하지 않습니다.</translation>
    </message>
    <message>
        <source>Bow at the left. Clock times.</source>
        <translation>왼쪽이 선수입니다. 실제 시각 기준.</translation>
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
    <name>CranesView</name>
    <message>
        <source>The crane plan needs ship cells: a load list, a BAPLIE or a MOVINS.</source>
        <translation>크레인 계획에는 본선 셀이 필요합니다: 적하 목록, BAPLIE 또는 MOVINS.</translation>
    </message>
    <message>
        <source>Ends after {time}, by the plan&apos;s timetable</source>
        <translation>계획의 시간표 기준 {time} 후 종료</translation>
    </message>
    <message>
        <source>Ends after {time}, if the yard is never late</source>
        <translation>야드 지연이 없으면 {time} 후 종료</translation>
    </message>
    <message>
        <source>{first} Point here for {count} more.</source>
        <translation>{first} 여기를 가리키면 {count}건을 더 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Drag a bar onto another crane to give it that hatch&apos;s work.</source>
        <translation>막대를 다른 크레인 위로 끌면 그 해치의 작업을 넘깁니다.</translation>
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
    <message>
        <source>Yard crane (RTG, RMG)</source>
        <translation>야드 크레인(RTG, RMG)</translation>
    </message>
    <message>
        <source>Only one at a time works in a &amp;block</source>
        <translation>한 블록에서는 한 대씩만 작업(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>종류(&amp;K)</translation>
    </message>
    <message>
        <source>Gantry to the next &amp;hatch</source>
        <translation>다음 해치까지 갠트리 이동(&amp;H)</translation>
    </message>
    <message>
        <source>Setting a container &amp;down</source>
        <translation>컨테이너 내려놓기(&amp;D)</translation>
    </message>
    <message>
        <source>Places under each &amp;crane</source>
        <translation>크레인 아래 자리 수(&amp;C)</translation>
    </message>
    <message>
        <source>In the yard</source>
        <translation>야드</translation>
    </message>
    <message>
        <source>At the quay</source>
        <translation>안벽</translation>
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
        <source>Travel</source>
        <translation>주행 거리</translation>
    </message>
    <message>
        <source>Other data: {parts}</source>
        <translation>다른 데이터: {parts}</translation>
    </message>
    <message>
        <source>The present data</source>
        <translation>현재 데이터</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>총비용</translation>
    </message>
    <message>
        <source>Travel: {proof}</source>
        <translation>주행: {proof}</translation>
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
        <source>Reading {name}…</source>
        <translation>{name} 읽는 중…</translation>
    </message>
    <message>
        <source>Not opened: {cause}</source>
        <translation>열지 못함: {cause}</translation>
    </message>
    <message>
        <source>Left out: {count:,}</source>
        <translation>제외: {count:,}건</translation>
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
    <message>
        <source>With other cargo details: {count}</source>
        <translation>화물 정보 변경: {count}</translation>
    </message>
</context>
<context>
    <name>FullReplan</name>
    <message>
        <source>Working out what a full replan would gain…</source>
        <translation>전체 재계획의 효과를 계산하는 중…</translation>
    </message>
    <message>
        <source>Full replan</source>
        <translation>전체 재계획</translation>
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
        <source>Finish time, driving, rehandles and weight order</source>
        <translation>완료 시간, 주행, 재취급, 중량 순서</translation>
    </message>
    <message>
        <source>min</source>
        <translation>분</translation>
    </message>
    <message>
        <source>The machine time that you would spend to have the ship loaded one minute sooner. Raise it when the berth is tight. At 0 the finish time does not count.</source>
        <translation>적하를 1분 일찍 끝내려고 들일 수 있는 장비 시간입니다. 선석이 빠듯하면 높이세요. 0이면 완료 시간을 고려하지 않습니다.</translation>
    </message>
    <message>
        <source>A minute at &amp;berth is worth</source>
        <translation>접안 1분의 가치(&amp;B)</translation>
    </message>
    <message>
        <source>This plan will drive the fewest metres. The finish time, rehandles and weight order do not count; choose the last goal in the list to count them.</source>
        <translation>주행 거리가 가장 짧은 계획을 찾습니다. 완료 시간, 재취급, 중량 순서는 고려하지 않습니다. 고려하려면 목록의 마지막 목표를 고르세요.</translation>
    </message>
    <message>
        <source>This plan will weigh the ship&apos;s finish time against the machines&apos; time for driving, set-up and rehandles, and against heavy containers over light ones.</source>
        <translation>적하 완료 시간, 주행·정차 준비·재취급에 드는 장비 시간, 가벼운 컨테이너 위에 놓이는 무거운 컨테이너를 함께 따져 계획합니다.</translation>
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
    <name>Hull</name>
    <message>
        <source>Bow</source>
        <translation>선수</translation>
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
        <source>Not Opened</source>
        <translation>열지 못함</translation>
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
    <message>
        <source>Loading order: numbers only</source>
        <translation>적하 지시(번호만)</translation>
    </message>
    <message>
        <source>Full or empty</source>
        <translation>적공</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>높이</translation>
    </message>
    <message>
        <source>Live reefer</source>
        <translation>가동 냉동</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>온도</translation>
    </message>
    <message>
        <source>IMDG class</source>
        <translation>IMDG 등급</translation>
    </message>
    <message>
        <source>UN number</source>
        <translation>UN 번호</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>위험물</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>규격 초과</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>번들</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>선사</translation>
    </message>
    <message>
        <source>Stowage code</source>
        <translation>적부 코드</translation>
    </message>
    <message>
        <source>Least weight</source>
        <translation>최소 중량</translation>
    </message>
    <message>
        <source>Greatest weight</source>
        <translation>최대 중량</translation>
    </message>
    <message>
        <source>Weight class</source>
        <translation>중량 등급</translation>
    </message>
    <message>
        <source>Earliest time</source>
        <translation>가장 이른 시각</translation>
    </message>
    <message>
        <source>Load port</source>
        <translation>선적항</translation>
    </message>
    <message>
        <source>Loaded at another port</source>
        <translation>다른 항에서 적하</translation>
    </message>
    <message>
        <source>discharge</source>
        <translation>양하</translation>
    </message>
    <message>
        <source>stays aboard</source>
        <translation>본선 잔류</translation>
    </message>
    <message>
        <source>Unit of weight</source>
        <translation>중량 단위</translation>
    </message>
    <message>
        <source>Unit of temperature</source>
        <translation>온도 단위</translation>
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
    <message>
        <source>Legend</source>
        <translation>범례</translation>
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
        <source>Drop a layout file, or arrange the blocks and the ship under Yard</source>
        <translation>배치도 파일을 끌어 놓거나, 야드 탭에서 블록과 선박을 배치하세요</translation>
    </message>
    <message>
        <source>Ship&apos;s place guessed: distances are rough</source>
        <translation>추정 본선 위치: 거리는 근삿값</translation>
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
    <message>
        <source>How Many &amp;Machines?…</source>
        <translation>필요한 장비 수(&amp;M)…</translation>
    </message>
    <message>
        <source>Machines in Ser&amp;vice…</source>
        <translation>가동 장비(&amp;V)…</translation>
    </message>
    <message>
        <source>Start and Time &amp;Now…</source>
        <translation>시작 및 현재 시각(&amp;N)…</translation>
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
        <source>Changes of bay</source>
        <translation>베이 이동 횟수</translation>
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
        <source>Nearest-bay is the rule of always driving to the nearest bay that has the group.</source>
        <translation>최근접 베이는 항상 해당 그룹이 있는 가장 가까운 베이로 가는 방식입니다.</translation>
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
        <translation>모집단 크기가 {population}이면 이 컨테이너들을 계획하는 데 메모리 {gigabytes} GB가 필요하여 이 컴퓨터의 여유 메모리를 넘습니다. 모집단 크기를 줄이세요</translation>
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
        <source>&apos;{encoding}&apos; is not an encoding; try {known}</source>
        <translation>&apos;{encoding}&apos;: 인코딩이 아닙니다. 다음을 써 보세요: {known}</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; has both {light} and {heavy}: tonnes or kilograms</source>
        <translation>&apos;{heading}&apos; 열에 {light}, {heavy} 값이 함께 있어 톤인지 킬로그램인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; has weights such as {text}, which look like kilograms</source>
        <translation>&apos;{heading}&apos; 열의 {text} 같은 중량은 킬로그램 단위로 보입니다</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; has weights such as {text}, which look like tonnes</source>
        <translation>&apos;{heading}&apos; 열의 {text} 같은 중량은 톤 단위로 보입니다</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; is a formula without a value. Open the file in a spreadsheet and save it</source>
        <translation>&apos;{heading}&apos; 값이 계산 결과 없는 수식입니다. 스프레드시트에서 파일을 열어 다시 저장하세요</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; is the spreadsheet&apos;s error {text}</source>
        <translation>&apos;{heading}&apos; 값이 스프레드시트 오류 {text}입니다</translation>
    </message>
    <message>
        <source>&apos;{label}&apos; is not a block</source>
        <translation>&apos;{label}&apos;: 블록이 아닙니다</translation>
    </message>
    <message>
        <source>&apos;{label}&apos; is not a block and a bay, such as A1/3</source>
        <translation>&apos;{label}&apos;: A1/3과 같은 블록과 베이가 아닙니다</translation>
    </message>
    <message>
        <source>&apos;{pattern}&apos; is not a position pattern: write B, Y, R and T for block, bay, row and tier, as in BBYYRT or B-Y-R-T</source>
        <translation>&apos;{pattern}&apos;: 위치 형식이 아닙니다. BBYYRT나 B-Y-R-T처럼 블록, 베이, 열, 단을 B, Y, R, T로 쓰세요</translation>
    </message>
    <message>
        <source>&apos;{sheet}&apos; ({form})</source>
        <translation>&apos;{sheet}&apos;({form})</translation>
    </message>
    <message>
        <source>&apos;{size}&apos; is not a size in feet, nor an ISO 6346 code</source>
        <translation>&apos;{size}&apos;: 피트 단위 규격도 ISO 6346 코드도 아닙니다</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a container number</source>
        <translation>&apos;{text}&apos;: 컨테이너 번호가 아닙니다</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a ship cell (BBBRRTT: bay, row, tier)</source>
        <translation>&apos;{text}&apos;: 본선 셀이 아닙니다(BBBRRTT: 베이, 열, 단)</translation>
    </message>
    <message>
        <source>&apos;{used}&apos; and &apos;{other}&apos; disagree, first in row {row}. &apos;{used}&apos; is used</source>
        <translation>&apos;{used}&apos; 열과 &apos;{other}&apos; 열이 {row}행부터 서로 다릅니다. &apos;{used}&apos; 열을 사용합니다</translation>
    </message>
    <message>
        <source>&apos;{value}&apos; under &apos;{heading}&apos; may or may not be a load</source>
        <translation>&apos;{heading}&apos; 열의 &apos;{value}&apos; 값이 적하인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>1 rehandle</source>
        <translation>재취급 1회</translation>
    </message>
    <message>
        <source>A port that looks like a size or a type</source>
        <translation>양하항 값이 규격이나 타입처럼 보입니다</translation>
    </message>
    <message>
        <source>A tier higher than any yard stacks</source>
        <translation>야드에서 쌓을 수 없는 높은 단입니다</translation>
    </message>
    <message>
        <source>A weight class that gives no weights, so not used</source>
        <translation>중량 범위가 없는 중량 등급이어서 사용하지 않습니다</translation>
    </message>
    <message>
        <source>A weight of 0, taken as not known</source>
        <translation>중량이 0이어서 모르는 것으로 봅니다</translation>
    </message>
    <message>
        <source>All bays, from the bow</source>
        <translation>전체 베이(선수부터)</translation>
    </message>
    <message>
        <source>Already aboard</source>
        <translation>기적재</translation>
    </message>
    <message>
        <source>Approvals</source>
        <translation>승인</translation>
    </message>
    <message>
        <source>At least one machine must stay in service</source>
        <translation>장비는 적어도 한 대 가동해야 합니다</translation>
    </message>
    <message>
        <source>At the quay</source>
        <translation>안벽</translation>
    </message>
    <message>
        <source>Bay plans</source>
        <translation>베이 플랜</translation>
    </message>
    <message>
        <source>Bay {name} from astern · {cranes}</source>
        <translation>베이 {name}, 선미에서 본 모습 · {cranes}</translation>
    </message>
    <message>
        <source>Bays with a letter count on after 99, so that A0 is bay 100</source>
        <translation>문자가 든 베이는 99 다음부터 셉니다(A0은 100베이)</translation>
    </message>
    <message>
        <source>Blocks whose leading zeros seem to be stripped are matched: {pairs}</source>
        <translation>앞자리 0이 빠진 것으로 보이는 블록을 맞췄습니다: {pairs}</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>번들</translation>
    </message>
    <message>
        <source>Cannot be read under &apos;{heading}&apos;, so taken as a live reefer</source>
        <translation>&apos;{heading}&apos; 열의 값을 읽을 수 없어 가동 냉동으로 봅니다</translation>
    </message>
    <message>
        <source>Cannot be read under &apos;{heading}&apos;, so taken as dangerous goods</source>
        <translation>&apos;{heading}&apos; 열의 값을 읽을 수 없어 위험물로 봅니다</translation>
    </message>
    <message>
        <source>Cannot be read under &apos;{heading}&apos;, so taken as oversize</source>
        <translation>&apos;{heading}&apos; 열의 값을 읽을 수 없어 규격 초과로 봅니다</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>화물</translation>
    </message>
    <message>
        <source>Cells that need the ship&apos;s approval</source>
        <translation>본선 승인이 필요한 셀</translation>
    </message>
    <message>
        <source>Cells that need the ship&apos;s approval: {count}.</source>
        <translation>본선 승인이 필요한 셀: {count}개.</translation>
    </message>
    <message>
        <source>Cells that need the ship&apos;s approval: {n}</source>
        <translation>본선 승인이 필요한 셀: {n}개</translation>
    </message>
    <message>
        <source>Check before loading</source>
        <translation>적하 전 확인 사항</translation>
    </message>
    <message>
        <source>Checked: {what}.</source>
        <translation>검사함: {what}.</translation>
    </message>
    <message>
        <source>Choose with --{choice}</source>
        <translation>--{choice} 옵션으로 선택하세요</translation>
    </message>
    <message>
        <source>Class and UN number</source>
        <translation>등급·UN 번호</translation>
    </message>
    <message>
        <source>Columns not used: {names}</source>
        <translation>사용하지 않은 칼럼: {names}</translation>
    </message>
    <message>
        <source>Containers left behind</source>
        <translation>미적하 컨테이너</translation>
    </message>
    <message>
        <source>Containers too heavy or too light for their cell: {count}.</source>
        <translation>셀의 중량 범위를 벗어난 컨테이너: {count}개.</translation>
    </message>
    <message>
        <source>Containers with {what}: {count}, first in cell {cell}</source>
        <translation>{what}: 컨테이너 {count}개, 첫 번째 셀 {cell}</translation>
    </message>
    <message>
        <source>Crane plan</source>
        <translation>크레인 계획</translation>
    </message>
    <message>
        <source>Crane {crane}: move {move}</source>
        <translation>크레인 {crane}: 작업 {move}</translation>
    </message>
    <message>
        <source>Crane {crane}: moves {first}–{last}</source>
        <translation>크레인 {crane}: 작업 {first}–{last}</translation>
    </message>
    <message>
        <source>Dangerous</source>
        <translation>위험물</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>위험물</translation>
    </message>
    <message>
        <source>Discharges occupy the cranes, but their way into the yard is not planned.</source>
        <translation>양하 작업은 크레인 시간에 반영되지만, 야드까지의 운반은 계획하지 않습니다.</translation>
    </message>
    <message>
        <source>Dispatcher</source>
        <translation>디스패처</translation>
    </message>
    <message>
        <source>Driver of {name}</source>
        <translation>{name} 기사</translation>
    </message>
    <message>
        <source>Driver {machine}</source>
        <translation>기사 {machine}</translation>
    </message>
    <message>
        <source>Driving, set-ups, rehandles</source>
        <translation>주행·정차 준비·재취급</translation>
    </message>
    <message>
        <source>Each pool is worked by the plain dispatcher, so a searched plan may finish sooner. The cranes count as fed if waiting for the yard adds at most {share:.0%} to their work</source>
        <translation>각 풀은 단순 디스패처로 계산하므로 탐색한 계획은 더 일찍 끝날 수 있습니다. 야드를 기다리는 시간이 크레인 작업 시간의 {share:.0%} 이하이면 공급이 충분한 것으로 봅니다</translation>
    </message>
    <message>
        <source>Empty container</source>
        <translation>공컨테이너</translation>
    </message>
    <message>
        <source>Every machine of the pool is out</source>
        <translation>풀의 모든 장비가 작업에서 빠져 있습니다</translation>
    </message>
    <message>
        <source>First pick</source>
        <translation>첫 픽업</translation>
    </message>
    <message>
        <source>Has a temperature but is not marked as a reefer, so taken as live</source>
        <translation>냉동 표시는 없지만 온도가 있어 가동 냉동으로 봅니다</translation>
    </message>
    <message>
        <source>Heavier than any usual container</source>
        <translation>보통의 컨테이너보다 무겁습니다</translation>
    </message>
    <message>
        <source>Heavy containers over light ones in the ship: {own} ({name}: {other})</source>
        <translation>본선 중량 역전: {own} ({name}: {other})</translation>
    </message>
    <message>
        <source>Heavy over light</source>
        <translation>중량 역전</translation>
    </message>
    <message>
        <source>High cube</source>
        <translation>하이큐브</translation>
    </message>
    <message>
        <source>Holds yes or no and not weights, so not used</source>
        <translation>중량이 아니라 예/아니요 값이어서 사용하지 않습니다</translation>
    </message>
    <message>
        <source>IMDG segregation, lashing and stability</source>
        <translation>IMDG 격리, 고박, 복원성</translation>
    </message>
    <message>
        <source>IMDG: dangerous goods, with their class. OOG: oversize. BDL: bundle. RF: live reefer. MT: empty. HC: high cube.</source>
        <translation>IMDG: 위험물과 등급. OOG: 규격 초과. BDL: 번들. RF: 가동 냉동. MT: 공컨테이너. HC: 하이큐브.</translation>
    </message>
    <message>
        <source>Its bay is closed</source>
        <translation>베이 폐쇄</translation>
    </message>
    <message>
        <source>JSON lists and objects</source>
        <translation>JSON 목록과 객체</translation>
    </message>
    <message>
        <source>Least (kg)</source>
        <translation>하한(kg)</translation>
    </message>
    <message>
        <source>Lighter than any empty container</source>
        <translation>공컨테이너보다 가볍습니다</translation>
    </message>
    <message>
        <source>Listed again, and added up</source>
        <translation>중복되어 합산했습니다</translation>
    </message>
    <message>
        <source>Listed one way only; the way back follows the aisles</source>
        <translation>한 방향만 있어 돌아오는 길은 통로를 따릅니다</translation>
    </message>
    <message>
        <source>Live reefer</source>
        <translation>가동 냉동</translation>
    </message>
    <message>
        <source>Live reefers</source>
        <translation>가동 냉동 컨테이너</translation>
    </message>
    <message>
        <source>Load list</source>
        <translation>적하 목록</translation>
    </message>
    <message>
        <source>Loaded too early</source>
        <translation>적하 순서 오류</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>장비</translation>
    </message>
    <message>
        <source>Machines drive to the quay, but the layout does not say where the quay is</source>
        <translation>장비가 안벽까지 운반하지만 배치도에 안벽 위치가 없습니다</translation>
    </message>
    <message>
        <source>Machines that drive to the quay need the ship bay of every move: give a load list or a stowage message, not a work schedule</source>
        <translation>안벽까지 운반하려면 모든 작업의 본선 베이가 필요합니다. 작업 스케줄 대신 적하 목록이나 적부 전문을 가져오세요</translation>
    </message>
    <message>
        <source>Marked as not dangerous, but another column says so; taken as dangerous</source>
        <translation>위험물이 아니라고 표시되었지만 다른 칼럼에 위험물로 나와 위험물로 봅니다</translation>
    </message>
    <message>
        <source>Most (kg)</source>
        <translation>상한(kg)</translation>
    </message>
    <message>
        <source>Moves in working order</source>
        <translation>작업 순서</translation>
    </message>
    <message>
        <source>Moves: {count} · No weights are known</source>
        <translation>작업: {count} · 중량 정보 없음</translation>
    </message>
    <message>
        <source>Moves: {count} · {all} · Deck: {deck} · Hold: {hold}</source>
        <translation>작업: {count} · {all} · 갑판: {deck} · 선창: {hold}</translation>
    </message>
    <message>
        <source>Moves: {moves} · First lift: {start} · Finish: {finish}</source>
        <translation>작업: {moves} · 첫 적하: {start} · 종료: {finish}</translation>
    </message>
    <message>
        <source>Nearest-bay</source>
        <translation>최근접 베이</translation>
    </message>
    <message>
        <source>Needs the ship&apos;s approval</source>
        <translation>본선 승인 필요</translation>
    </message>
    <message>
        <source>Neither full nor empty under &apos;{heading}&apos;</source>
        <translation>&apos;{heading}&apos; 열의 값으로 적컨인지 공컨인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>No cell left for it</source>
        <translation>남은 셀 없음</translation>
    </message>
    <message>
        <source>No plan drives less than {metres}.</source>
        <translation>주행 거리가 {metres}보다 짧은 계획은 없습니다.</translation>
    </message>
    <message>
        <source>No plan has a lower total cost.</source>
        <translation>총비용이 이보다 낮은 계획은 없습니다.</translation>
    </message>
    <message>
        <source>No plan needs less time for driving and set-ups.</source>
        <translation>주행과 정차 준비 시간이 이보다 짧은 계획은 없습니다.</translation>
    </message>
    <message>
        <source>No port</source>
        <translation>양하항 없음</translation>
    </message>
    <message>
        <source>No port column, so only containers that a stowage message names can be loaded</source>
        <translation>양하항 칼럼이 없어 적부 전문에 나오는 컨테이너만 적하할 수 있습니다</translation>
    </message>
    <message>
        <source>No row and tier, so rehandles are not counted</source>
        <translation>열과 단이 없어 재취급을 세지 않습니다</translation>
    </message>
    <message>
        <source>No size</source>
        <translation>규격 없음</translation>
    </message>
    <message>
        <source>No size is given, so odd bays count as 20 feet and even bays as 40</source>
        <translation>규격이 없어 홀수 베이는 20피트, 짝수 베이는 40피트로 봅니다</translation>
    </message>
    <message>
        <source>No type</source>
        <translation>타입 없음</translation>
    </message>
    <message>
        <source>No vessel, so taken as not for this ship</source>
        <translation>모선이 없어 이 선박의 화물이 아닌 것으로 봅니다</translation>
    </message>
    <message>
        <source>Not a container&apos;s height, so not used</source>
        <translation>컨테이너 높이가 아니어서 사용하지 않습니다</translation>
    </message>
    <message>
        <source>Not a standard container number</source>
        <translation>표준 컨테이너 번호가 아닙니다</translation>
    </message>
    <message>
        <source>Not an ISO 6346 code, so kept as the type</source>
        <translation>ISO 6346 코드가 아니어서 타입으로 둡니다</translation>
    </message>
    <message>
        <source>Not checked: {what}.</source>
        <translation>검사하지 않음: {what}.</translation>
    </message>
    <message>
        <source>Not known, and left blank in the header: {names}</source>
        <translation>알 수 없어 헤더에 비워 둔 항목: {names}</translation>
    </message>
    <message>
        <source>Not listed, as the ship takes none of their group: {count}</source>
        <translation>본선에 싣지 않는 그룹이어서 목록에서 제외: {count}</translation>
    </message>
    <message>
        <source>Nothing is loaded here in this call.</source>
        <translation>이번 기항에는 여기에 적하하지 않습니다.</translation>
    </message>
    <message>
        <source>ON HOLD</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Odd tiers, so perhaps yard positions and not ship cells</source>
        <translation>단이 홀수여서 본선 셀이 아니라 장치 위치일 수 있습니다</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Only half of the matrix is filled, so each distance counts both ways</source>
        <translation>행렬의 절반만 채워져 있어 각 거리를 양방향에 적용합니다</translation>
    </message>
    <message>
        <source>Open the file in the window, settle it there and save a profile for --profile</source>
        <translation>창에서 파일을 열어 설정한 뒤 --profile에 쓸 프로필을 저장하세요</translation>
    </message>
    <message>
        <source>Outside by (kg)</source>
        <translation>벗어난 양(kg)</translation>
    </message>
    <message>
        <source>Oversize</source>
        <translation>규격 초과</translation>
    </message>
    <message>
        <source>Part of a bundle, so not loaded by itself</source>
        <translation>번들에 속하므로 따로 적하하지 않습니다</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>붙여 넣은 텍스트</translation>
    </message>
    <message>
        <source>Planned (kg)</source>
        <translation>계획(kg)</translation>
    </message>
    <message>
        <source>Planned lift</source>
        <translation>적하 예정</translation>
    </message>
    <message>
        <source>Pooled machines</source>
        <translation>풀 장비</translation>
    </message>
    <message>
        <source>Positions that do not follow {pattern}, read as {other}</source>
        <translation>{pattern} 형식이 아니어서 {other} 형식으로 읽은 위치</translation>
    </message>
    <message>
        <source>Read as an ISO code, in which 45 is a 40-foot high cube</source>
        <translation>ISO 코드로 읽었습니다(45는 40피트 하이큐브)</translation>
    </message>
    <message>
        <source>Read as {encoding}. If &apos;{name}&apos; looks wrong, choose another encoding</source>
        <translation>{encoding} 인코딩으로 읽었습니다. &apos;{name}&apos; 글자가 깨져 보이면 다른 인코딩을 선택하세요</translation>
    </message>
    <message>
        <source>Route map</source>
        <translation>경로도</translation>
    </message>
    <message>
        <source>Rows that are hidden in the sheet were read too</source>
        <translation>시트에서 숨겨진 행도 읽었습니다</translation>
    </message>
    <message>
        <source>Ship bay</source>
        <translation>본선 베이</translation>
    </message>
    <message>
        <source>Size, type and code disagree, so the code is used</source>
        <translation>규격·타입과 코드가 달라 코드를 따릅니다</translation>
    </message>
    <message>
        <source>Stack over its limit</source>
        <translation>스택 제한 중량 초과</translation>
    </message>
    <message>
        <source>Stacks over their limit: {count}.</source>
        <translation>제한 중량을 넘는 스택: {count}개.</translation>
    </message>
    <message>
        <source>Taken as a bundle, whose units are not named</source>
        <translation>구성 컨테이너를 알 수 없는 번들로 봅니다</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>온도</translation>
    </message>
    <message>
        <source>The VGM and the weight are far apart; the first shown is used</source>
        <translation>VGM과 중량의 차이가 큽니다. 앞에 표시한 값을 사용합니다</translation>
    </message>
    <message>
        <source>The call is too large for {asked}, so {ran} planned it</source>
        <translation>이 항차는 {asked} 엔진에 너무 커서 {ran} 엔진으로 계획했습니다</translation>
    </message>
    <message>
        <source>The cargo already aboard is not known, so the BAPLIE shows only what is loaded here. Import the arrival BAPLIE to complete it</source>
        <translation>기적재 화물을 알 수 없어 BAPLIE에는 여기서 적하하는 화물만 들어갑니다. 입항 BAPLIE를 가져오면 완성됩니다</translation>
    </message>
    <message>
        <source>The carrier of {crane} is out. Put it back, or pool the others</source>
        <translation>{crane}의 캐리어가 작업에서 빠져 있습니다. 다시 투입하거나 나머지를 풀로 묶으세요</translation>
    </message>
    <message>
        <source>The cell disagrees with bay, row and tier, and is used</source>
        <translation>셀이 베이·열·단과 다릅니다. 셀을 사용합니다</translation>
    </message>
    <message>
        <source>The cells leave room for {count} cranes, so {cranes} cranes cannot all work</source>
        <translation>셀 배치상 크레인 {count}대만 작업할 수 있어 {cranes}대를 모두 쓸 수 없습니다</translation>
    </message>
    <message>
        <source>The cells say nothing of the dangerous, oversize or bundled cargo in the yard ({containers}), so you must decide where it goes</source>
        <translation>야드의 위험물, 규격 초과 또는 번들 화물({containers})에 대한 셀 정보가 없으므로 위치를 정해야 합니다</translation>
    </message>
    <message>
        <source>The cells say nothing of {count} containers of dangerous, oversize or bundled cargo ({containers}). scload places them, and does not check IMDG segregation: each of their cells needs the ship&apos;s approval</source>
        <translation>위험물, 규격 초과 또는 번들 화물 {count}개({containers})에 대한 셀 정보가 없습니다. scload가 배치하지만 IMDG 격리는 검사하지 않으므로 해당 셀마다 본선 승인이 필요합니다</translation>
    </message>
    <message>
        <source>The chosen sheets have only pictures, which a workbook lacks.</source>
        <translation>선택한 지시서에는 그림만 있어 통합 문서로 내보낼 수 없습니다.</translation>
    </message>
    <message>
        <source>The cranes can be planned only from ship cells, and {crane} has steps without any.</source>
        <translation>크레인은 본선 셀이 있어야 계획할 수 있는데, {crane}에 셀이 없는 단계가 있습니다.</translation>
    </message>
    <message>
        <source>The dispatcher is the rule of serving the crane that is furthest behind, with the machine and the container that can be there soonest.</source>
        <translation>디스패처는 가장 뒤처진 크레인에, 가장 빨리 도착할 수 있는 장비와 컨테이너를 배정하는 규칙입니다.</translation>
    </message>
    <message>
        <source>The distances name {count} bays that the layout lacks, such as {bay}</source>
        <translation>거리표에 배치도에 없는 베이가 {count}개 있습니다(예: {bay})</translation>
    </message>
    <message>
        <source>The engine {asked} plans only one carrier per crane with trailers, so {ran} planned this call</source>
        <translation>{asked} 엔진은 크레인당 캐리어 한 대가 트레일러에 인계하는 방식만 계획하므로 {ran} 엔진으로 계획했습니다</translation>
    </message>
    <message>
        <source>The exact solver ended early, perhaps for lack of memory. This is the best plan found until then</source>
        <translation>정확해 솔버가 일찍 종료되었습니다. 메모리 부족일 수 있습니다. 그때까지 찾은 가장 좋은 계획입니다</translation>
    </message>
    <message>
        <source>The height disagrees with the type, which is used</source>
        <translation>높이가 타입과 달라 타입을 따릅니다</translation>
    </message>
    <message>
        <source>The interchange goes from {sender} to {recipient}, for want of agreed codes</source>
        <translation>합의된 코드가 없어 송신자를 {sender}, 수신자를 {recipient} 코드로 기록합니다</translation>
    </message>
    <message>
        <source>The layout lacks blocks that the yard uses: {blocks}</source>
        <translation>야드에서 쓰는 블록이 배치도에 없습니다: {blocks}</translation>
    </message>
    <message>
        <source>The messages are read for different ports ({names})</source>
        <translation>전문을 서로 다른 항구 기준으로 읽었습니다({names})</translation>
    </message>
    <message>
        <source>The messages name different vessels ({names})</source>
        <translation>전문의 선명이 서로 다릅니다({names})</translation>
    </message>
    <message>
        <source>The messages name different voyages ({names})</source>
        <translation>전문의 항차가 서로 다릅니다({names})</translation>
    </message>
    <message>
        <source>The moves keep their order, but are numbered afresh from 1</source>
        <translation>작업 순서는 그대로 두고 번호를 1부터 다시 매깁니다</translation>
    </message>
    <message>
        <source>The moves marked as done stay; for another ship, start a new project</source>
        <translation>완료로 표시한 작업은 그대로 남습니다. 다른 선박이면 새 프로젝트를 시작하세요</translation>
    </message>
    <message>
        <source>The plan is out of date: the project has been edited since it was made</source>
        <translation>계획을 만든 뒤 프로젝트가 수정되어 계획이 최신이 아닙니다</translation>
    </message>
    <message>
        <source>The pool has done work already, so it must finish this ship</source>
        <translation>풀이 이미 작업했으므로 이 선박은 풀로 끝내야 합니다</translation>
    </message>
    <message>
        <source>The position disagrees with block, bay, row and tier, which are used</source>
        <translation>장치 위치가 블록·베이·열·단과 다릅니다. 블록·베이·열·단을 사용합니다</translation>
    </message>
    <message>
        <source>The positions may be ship cells and not yard slots</source>
        <translation>위치가 야드 슬롯이 아니라 본선 셀일 수 있습니다</translation>
    </message>
    <message>
        <source>The ship needs {demand} {group}, but the yard has {stock}</source>
        <translation>본선에 {group} {demand}개가 필요한데 야드에는 {stock}개가 있습니다</translation>
    </message>
    <message>
        <source>The ship&apos;s place is guessed, so metres and times are only indicative.</source>
        <translation>본선 위치가 추정이므로 거리와 시간은 참고용입니다.</translation>
    </message>
    <message>
        <source>The size does not suit the bay: odd bays take 20 feet, even ones 40</source>
        <translation>규격이 베이와 맞지 않습니다(홀수 베이는 20피트, 짝수 베이는 40피트)</translation>
    </message>
    <message>
        <source>The yard has counts only, so cargo and weights are not checked.</source>
        <translation>야드에 수량만 있어 화물과 중량은 검사하지 않습니다.</translation>
    </message>
    <message>
        <source>The yard lacks {missing} of the {needed} {group} for cells that ask for: {asked}. Unfilled: {cells}</source>
        <translation>다음 조건의 셀에 필요한 {group} {needed}개 중 {missing}개가 야드에 없습니다: {asked}. 채우지 못하는 셀: {cells}</translation>
    </message>
    <message>
        <source>The yard list has no weights, so the line&apos;s weights are not checked.</source>
        <translation>야드 목록에 중량이 없어 선사의 계획 중량은 검사하지 않습니다.</translation>
    </message>
    <message>
        <source>There are no ship cells to plan the cranes from.</source>
        <translation>크레인을 계획할 본선 셀이 없습니다.</translation>
    </message>
    <message>
        <source>This crane also discharges, which is not listed here.</source>
        <translation>이 크레인은 양하도 하며, 양하 작업은 여기에 나오지 않습니다.</translation>
    </message>
    <message>
        <source>This crane has no work in the yard.</source>
        <translation>이 크레인은 야드 작업이 없습니다.</translation>
    </message>
    <message>
        <source>This machine has no work.</source>
        <translation>이 장비는 작업이 없습니다.</translation>
    </message>
    <message>
        <source>This plan was made without the cargo rules: dangerous goods, reefers, empties and weights may be in the wrong cells.</source>
        <translation>이 계획은 화물 규칙 없이 만들어졌습니다. 위험물, 냉동, 공컨테이너와 중량이 셀에 맞지 않을 수 있습니다.</translation>
    </message>
    <message>
        <source>This project was made without the cargo rules. They apply from now on, since it has a new stowage plan</source>
        <translation>이 프로젝트는 화물 규칙 없이 만들어졌습니다. 새 적부 계획을 가져왔으므로 이제부터 적용합니다</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>총비용</translation>
    </message>
    <message>
        <source>Two containers in one slot</source>
        <translation>한 슬롯에 컨테이너가 둘 있습니다</translation>
    </message>
    <message>
        <source>Under no bay, so not counted</source>
        <translation>어느 베이에도 속하지 않아 세지 않습니다</translation>
    </message>
    <message>
        <source>Vessel: {vessel}</source>
        <translation>선명: {vessel}</translation>
    </message>
    <message>
        <source>Voyage: {voyage}</source>
        <translation>항차: {voyage}</translation>
    </message>
    <message>
        <source>Weight exception</source>
        <translation>중량 예외</translation>
    </message>
    <message>
        <source>Weight exceptions</source>
        <translation>중량 예외</translation>
    </message>
    <message>
        <source>Weight exceptions: {n}</source>
        <translation>중량 예외: {n}건</translation>
    </message>
    <message>
        <source>Weight unknown</source>
        <translation>중량 미상</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>사유</translation>
    </message>
    <message>
        <source>With this work schedule and fleet, no plan ends in under {time}.</source>
        <translation>이 작업 스케줄과 장비 편성으로는 어떤 계획도 {time}보다 빨리 끝나지 않습니다.</translation>
    </message>
    <message>
        <source>Withdrawn by the line, and staying behind: {numbers}</source>
        <translation>선사가 취소하여 야드에 남는 컨테이너: {numbers}</translation>
    </message>
    <message>
        <source>Wrong check digit</source>
        <translation>검증 숫자가 틀립니다</translation>
    </message>
    <message>
        <source>Yard cranes cannot drive to the quay; they hand to trailers</source>
        <translation>야드 크레인은 안벽까지 갈 수 없으며 트레일러에 인계합니다</translation>
    </message>
    <message>
        <source>a BAPLIE needs a ship cell for every move: give a load list, a BAPLIE or a MOVINS</source>
        <translation>BAPLIE에는 모든 작업의 본선 셀이 필요합니다. 적하 목록, BAPLIE 또는 MOVINS를 가져오세요</translation>
    </message>
    <message>
        <source>a BAPLIE needs the vessel, the voyage and the port</source>
        <translation>BAPLIE에는 선명, 항차, 항구가 필요합니다</translation>
    </message>
    <message>
        <source>a break of {crane} must end after it begins</source>
        <translation>{crane}의 휴식은 시작보다 늦게 끝나야 합니다</translation>
    </message>
    <message>
        <source>a cell is too long, or a quotation mark (&quot;) is opened and not closed</source>
        <translation>칸이 너무 길거나 따옴표(&quot;)가 닫히지 않았습니다</translation>
    </message>
    <message>
        <source>a cell would be left without a suitable container</source>
        <translation>맞는 컨테이너가 없는 셀이 생김</translation>
    </message>
    <message>
        <source>a cell would get a container outside its weight limits</source>
        <translation>중량 범위를 벗어난 컨테이너를 받는 셀이 생김</translation>
    </message>
    <message>
        <source>a distance matrix</source>
        <translation>거리 행렬</translation>
    </message>
    <message>
        <source>a layout</source>
        <translation>배치도</translation>
    </message>
    <message>
        <source>a list of distances</source>
        <translation>거리 목록</translation>
    </message>
    <message>
        <source>a live reefer</source>
        <translation>가동 냉동</translation>
    </message>
    <message>
        <source>a live reefer in only one of the yard list and the message; kept as live</source>
        <translation>야드 목록과 전문 중 한쪽에만 가동 냉동입니다. 가동 냉동으로 처리합니다</translation>
    </message>
    <message>
        <source>a load list</source>
        <translation>적하 목록</translation>
    </message>
    <message>
        <source>a loading order</source>
        <translation>적하 지시</translation>
    </message>
    <message>
        <source>a matrix needs bays such as A1/3 across its top</source>
        <translation>행렬의 맨 위에는 A1/3과 같은 베이가 있어야 합니다</translation>
    </message>
    <message>
        <source>a message lacks its closing UNT segment, so its length could not be checked</source>
        <translation>끝맺는 UNT 세그먼트가 없는 전문이 있어 길이를 확인하지 못했습니다</translation>
    </message>
    <message>
        <source>a message was skipped: {cause}</source>
        <translation>전문 하나를 건너뛰었습니다: {cause}</translation>
    </message>
    <message>
        <source>a message withdraws {count} containers</source>
        <translation>전문이 컨테이너 {count}개를 취소합니다</translation>
    </message>
    <message>
        <source>a number that is also aboard in another cell</source>
        <translation>같은 번호가 다른 셀에도 실려 있음</translation>
    </message>
    <message>
        <source>a platform</source>
        <translation>플랫폼</translation>
    </message>
    <message>
        <source>a profile needs a name of 1 to {limit} characters</source>
        <translation>프로필 이름은 1~{limit}자여야 합니다</translation>
    </message>
    <message>
        <source>a quotation mark (&quot;) is opened and not closed</source>
        <translation>따옴표(&quot;)가 닫히지 않았습니다</translation>
    </message>
    <message>
        <source>a running reefer but no temperature</source>
        <translation>가동 냉동이지만 온도 없음</translation>
    </message>
    <message>
        <source>a total, a note or a repeated header</source>
        <translation>합계, 메모 또는 반복된 머리글</translation>
    </message>
    <message>
        <source>a work schedule</source>
        <translation>작업 스케줄</translation>
    </message>
    <message>
        <source>a work schedule or a load list</source>
        <translation>작업 스케줄 또는 적하 목록</translation>
    </message>
    <message>
        <source>a yard</source>
        <translation>야드</translation>
    </message>
    <message>
        <source>a yard by bay</source>
        <translation>베이별 야드</translation>
    </message>
    <message>
        <source>a yard list</source>
        <translation>야드 목록</translation>
    </message>
    <message>
        <source>a yard map</source>
        <translation>야드 맵</translation>
    </message>
    <message>
        <source>a yard map needs bay numbers across its top</source>
        <translation>야드 맵의 맨 위에는 베이 번호가 있어야 합니다</translation>
    </message>
    <message>
        <source>after segment {number}</source>
        <translation>세그먼트 {number} 뒤</translation>
    </message>
    <message>
        <source>all of its containers were left out, first {row}</source>
        <translation>모든 컨테이너가 제외되었습니다. 첫 번째: {row}</translation>
    </message>
    <message>
        <source>as {form} the table lacks a column for {roles}</source>
        <translation>{form} 형식으로 읽기에는 다음 칼럼이 없습니다: {roles}</translation>
    </message>
    <message>
        <source>bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>bay {bay} has &apos;{column}&apos;, not a group and a count such as SIN20 x5</source>
        <translation>{bay}베이의 &apos;{column}&apos;: SIN20 x5와 같은 그룹과 수량이 아닙니다</translation>
    </message>
    <message>
        <source>bay {bay}, row {row}, tier {tier} is not a ship cell</source>
        <translation>{bay}베이 {row}열 {tier}단은 본선 셀이 아닙니다</translation>
    </message>
    <message>
        <source>before the first segment</source>
        <translation>첫 세그먼트 앞</translation>
    </message>
    <message>
        <source>block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>block {name} is also in row {first}</source>
        <translation>블록 {name}: {first}행에도 있습니다</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>읽을 수 없음</translation>
    </message>
    <message>
        <source>cargo aboard or stack limits</source>
        <translation>기적재 화물·스택 제한 중량</translation>
    </message>
    <message>
        <source>cargo rules</source>
        <translation>화물 규칙</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>셀</translation>
    </message>
    <message>
        <source>cell {cell}</source>
        <translation>셀 {cell}</translation>
    </message>
    <message>
        <source>cell {cell} gets a container outside its weight limits, which can be avoided</source>
        <translation>셀 {cell}에 중량 범위를 벗어난 컨테이너가 실리며, 이는 피할 수 있음</translation>
    </message>
    <message>
        <source>cell {cell} is loaded, but other cargo stays aboard in it; check the arrival plan against the cells to load</source>
        <translation>적하할 셀 {cell}에 기적재 화물이 있습니다. 입항 적부도와 적하 셀을 대조하세요</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>셀</translation>
    </message>
    <message>
        <source>class {number}</source>
        <translation>등급 {number}</translation>
    </message>
    <message>
        <source>coded {codes}</source>
        <translation>적부 코드 {codes}</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>칼럼</translation>
    </message>
    <message>
        <source>container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>container {number}</source>
        <translation>컨테이너 {number}</translation>
    </message>
    <message>
        <source>container {number} is also in row {row}, with other details</source>
        <translation>컨테이너 {number}: {row}행에도 다른 내용으로 있습니다</translation>
    </message>
    <message>
        <source>containers</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>copy two columns, group and quantity, or four with crane and sequence</source>
        <translation>그룹과 수량 두 칼럼, 또는 크레인과 순서를 더한 네 칼럼을 복사하세요</translation>
    </message>
    <message>
        <source>crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>dangerous goods in the message but not in the yard list; kept as dangerous</source>
        <translation>전문에는 위험물이지만 야드 목록에는 아닙니다. 위험물로 처리합니다</translation>
    </message>
    <message>
        <source>dangerous goods in the yard list but not in the message; kept as dangerous</source>
        <translation>야드 목록에는 위험물이지만 전문에는 아닙니다. 위험물로 처리합니다</translation>
    </message>
    <message>
        <source>dangerous goods without a class or UN number</source>
        <translation>등급 또는 UN 번호가 없는 위험물</translation>
    </message>
    <message>
        <source>distances</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>공컨테이너</translation>
    </message>
    <message>
        <source>every row is left out, such as {line}</source>
        <translation>모든 행이 제외되었습니다. 예: {line}</translation>
    </message>
    <message>
        <source>filtered out</source>
        <translation>필터로 제외</translation>
    </message>
    <message>
        <source>flats that share a cell are loaded as one bundle</source>
        <translation>한 셀에 있는 플랫랙은 하나의 번들로 적하합니다</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>장비 편성</translation>
    </message>
    <message>
        <source>for another vessel</source>
        <translation>다른 모선의 화물</translation>
    </message>
    <message>
        <source>full</source>
        <translation>적컨테이너</translation>
    </message>
    <message>
        <source>half height</source>
        <translation>하프 하이트</translation>
    </message>
    <message>
        <source>heavy over light</source>
        <translation>중량 역전</translation>
    </message>
    <message>
        <source>high cube</source>
        <translation>하이큐브</translation>
    </message>
    <message>
        <source>it has messages for several vessels; choose one with --vessel: {names}</source>
        <translation>여러 선박의 전문이 있습니다. --vessel로 하나를 선택하세요: {names}</translation>
    </message>
    <message>
        <source>it has messages for several voyages; choose one with --voyage: {names}</source>
        <translation>여러 항차의 전문이 있습니다. --voyage로 하나를 선택하세요: {names}</translation>
    </message>
    <message>
        <source>it has neither a discharge port nor a size and type</source>
        <translation>양하항도 규격과 타입도 없습니다</translation>
    </message>
    <message>
        <source>it has no cell</source>
        <translation>셀이 없습니다</translation>
    </message>
    <message>
        <source>it has no cell in a section of loads (HAN+LOA)</source>
        <translation>적하 구간(HAN+LOA)에 셀이 없습니다</translation>
    </message>
    <message>
        <source>it has no container (no EQD segment)</source>
        <translation>컨테이너가 없습니다(EQD 세그먼트 없음)</translation>
    </message>
    <message>
        <source>it has no container number</source>
        <translation>컨테이너 번호가 없습니다</translation>
    </message>
    <message>
        <source>it has no load port</source>
        <translation>적하항이 없습니다</translation>
    </message>
    <message>
        <source>it has nothing to load</source>
        <translation>적하할 컨테이너가 없습니다</translation>
    </message>
    <message>
        <source>it is a COPRAR discharge order, not a loading order</source>
        <translation>적하 지시가 아닌 COPRAR 양하 지시입니다</translation>
    </message>
    <message>
        <source>it is a restow, not a load from the yard</source>
        <translation>야드에서 적하하는 화물이 아니라 이적 화물입니다</translation>
    </message>
    <message>
        <source>it is a spare cell (HAN+BAL), for extra cargo only</source>
        <translation>추가 화물용 예비 셀입니다(HAN+BAL)</translation>
    </message>
    <message>
        <source>it is an EDIFACT {kind} message, not a BAPLIE, MOVINS or COPRAR</source>
        <translation>BAPLIE, MOVINS, COPRAR가 아닌 EDIFACT {kind} 전문입니다</translation>
    </message>
    <message>
        <source>it is bundled with {lead} but stands in another stack; bring them together</source>
        <translation>{lead} 컨테이너와 번들이지만 다른 스택에 있습니다. 한곳에 모으세요</translation>
    </message>
    <message>
        <source>it is cut short before its first message</source>
        <translation>첫 전문이 나오기 전에 잘렸습니다</translation>
    </message>
    <message>
        <source>it is for voyage {own}, not {asked}</source>
        <translation>{asked} 항차가 아니라 {own} 항차의 전문입니다</translation>
    </message>
    <message>
        <source>it is listed twice (also at {place})</source>
        <translation>두 번 나옵니다({place}에도 있음)</translation>
    </message>
    <message>
        <source>it is not a container (EQD+{code})</source>
        <translation>컨테이너가 아닙니다(EQD+{code})</translation>
    </message>
    <message>
        <source>it is the arrival plan for {port}: {discharges} containers to discharge, {aboard} that stay aboard, and nothing to load</source>
        <translation>{port} 입항 적부도입니다. 양하 {discharges}개, 기적재 {aboard}개이며 적하할 화물은 없습니다</translation>
    </message>
    <message>
        <source>it lists no cell (LOC+147)</source>
        <translation>셀(LOC+147)이 없습니다</translation>
    </message>
    <message>
        <source>it lists no container (EQD)</source>
        <translation>컨테이너(EQD)가 없습니다</translation>
    </message>
    <message>
        <source>it names no port of departure; choose one with --port: {names}</source>
        <translation>출항지가 없습니다. --port로 하나를 선택하세요: {names}</translation>
    </message>
    <message>
        <source>it shares cell {cell}</source>
        <translation>셀 {cell}에 다른 컨테이너가 있습니다</translation>
    </message>
    <message>
        <source>it stands in no HAN section</source>
        <translation>어느 HAN 구간에도 속하지 않습니다</translation>
    </message>
    <message>
        <source>item {number} of the list is not a record</source>
        <translation>목록의 {number}번째 항목이 레코드가 아닙니다</translation>
    </message>
    <message>
        <source>its containers are loaded at these terminals of {port}; choose one with --terminal, or all: {names}</source>
        <translation>{port}의 다음 터미널에서 적하합니다. --terminal로 하나 또는 all을 선택하세요: {names}</translation>
    </message>
    <message>
        <source>its section HAN+{code} is not known</source>
        <translation>HAN+{code} 구간을 알 수 없습니다</translation>
    </message>
    <message>
        <source>its weight is not known</source>
        <translation>중량을 알 수 없음</translation>
    </message>
    <message>
        <source>later messages withdraw all of its containers</source>
        <translation>뒤의 전문이 모든 컨테이너를 취소합니다</translation>
    </message>
    <message>
        <source>loaded at another port</source>
        <translation>다른 항에서 적하</translation>
    </message>
    <message>
        <source>loaded in {time}</source>
        <translation>적하 {time}</translation>
    </message>
    <message>
        <source>machine {machine} starts or finishes</source>
        <translation>장비 {machine}의 시작 또는 종료 위치가</translation>
    </message>
    <message>
        <source>more attached units than the nine that are written</source>
        <translation>번들 컨테이너가 기록 가능한 9개를 넘음</translation>
    </message>
    <message>
        <source>move {move} of {crane} is also in row {first}</source>
        <translation>{crane}의 {move}번 작업이 {first}행에도 있습니다</translation>
    </message>
    <message>
        <source>nearest-bay</source>
        <translation>최근접 베이</translation>
    </message>
    <message>
        <source>no container weighs {amount} {unit}</source>
        <translation>중량이 {amount} {unit}인 컨테이너는 없습니다</translation>
    </message>
    <message>
        <source>no containers are loaded at {port}; the message has {others}</source>
        <translation>{port} 적하 컨테이너가 없습니다. 전문의 적하항: {others}</translation>
    </message>
    <message>
        <source>no discharge port</source>
        <translation>양하항 없음</translation>
    </message>
    <message>
        <source>no known size and type</source>
        <translation>규격과 타입 불명</translation>
    </message>
    <message>
        <source>no load port</source>
        <translation>적하항 없음</translation>
    </message>
    <message>
        <source>no named port</source>
        <translation>항구 미지정</translation>
    </message>
    <message>
        <source>no number</source>
        <translation>번호 없음</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>위치 없음</translation>
    </message>
    <message>
        <source>no row is for {wanted}; it has {listed}</source>
        <translation>{wanted}에 해당하는 행이 없습니다. 표에 있는 값: {listed}</translation>
    </message>
    <message>
        <source>no weight</source>
        <translation>중량 없음</translation>
    </message>
    <message>
        <source>none has been saved</source>
        <translation>저장된 프로필이 없습니다</translation>
    </message>
    <message>
        <source>not a live reefer</source>
        <translation>가동 냉동 아님</translation>
    </message>
    <message>
        <source>not a platform</source>
        <translation>플랫폼 아님</translation>
    </message>
    <message>
        <source>not half height</source>
        <translation>하프 하이트 아님</translation>
    </message>
    <message>
        <source>not high cube</source>
        <translation>하이큐브 아님</translation>
    </message>
    <message>
        <source>not pallet-wide</source>
        <translation>팔레트 와이드 아님</translation>
    </message>
    <message>
        <source>nothing that says full or empty</source>
        <translation>적/공 구분 없음</translation>
    </message>
    <message>
        <source>operated by {operator}</source>
        <translation>운영 선사 {operator}</translation>
    </message>
    <message>
        <source>ordinary cargo</source>
        <translation>일반 화물</translation>
    </message>
    <message>
        <source>out of gauge in the yard list but not in the message; kept as out of gauge</source>
        <translation>야드 목록에는 규격 초과이지만 전문에는 아닙니다. 규격 초과로 처리합니다</translation>
    </message>
    <message>
        <source>oversize cargo without measurements</source>
        <translation>치수가 없는 규격 초과 화물</translation>
    </message>
    <message>
        <source>pallet-wide</source>
        <translation>팔레트 와이드</translation>
    </message>
    <message>
        <source>parts in a workbook</source>
        <translation>통합 문서의 구성 요소</translation>
    </message>
    <message>
        <source>positions such as &apos;{text}&apos; fit no known pattern</source>
        <translation>&apos;{text}&apos; 같은 위치는 알려진 형식에 맞지 않습니다</translation>
    </message>
    <message>
        <source>positions such as &apos;{text}&apos; may follow {patterns} (B block, Y bay, R row, T tier)</source>
        <translation>&apos;{text}&apos; 같은 위치는 {patterns} 형식일 수 있습니다(B 블록, Y 베이, R 열, T 단)</translation>
    </message>
    <message>
        <source>price of the finish time</source>
        <translation>종료 시각의 비용</translation>
    </message>
    <message>
        <source>repeats an earlier row</source>
        <translation>앞의 행과 중복</translation>
    </message>
    <message>
        <source>row {row}: {cause}</source>
        <translation>{row}행: {cause}</translation>
    </message>
    <message>
        <source>row {row}: {cause} ({detail})</source>
        <translation>{row}행: {cause}({detail})</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>행</translation>
    </message>
    <message>
        <source>scload does not check IMDG segregation.</source>
        <translation>scload는 IMDG 격리를 검사하지 않습니다.</translation>
    </message>
    <message>
        <source>segment {number}</source>
        <translation>세그먼트 {number}</translation>
    </message>
    <message>
        <source>segment {number}: a container (EQD) comes before the first cell (LOC+147), so containers and cells cannot be paired safely. Ask for it again</source>
        <translation>세그먼트 {number}: 컨테이너(EQD)가 첫 셀(LOC+147)보다 먼저 나와 컨테이너와 셀을 안전하게 짝지을 수 없습니다. 다시 요청하세요</translation>
    </message>
    <message>
        <source>segments</source>
        <translation>세그먼트</translation>
    </message>
    <message>
        <source>set to {degrees:g} °C</source>
        <translation>설정 온도 {degrees:g} °C</translation>
    </message>
    <message>
        <source>several sheets can be read: {names}</source>
        <translation>읽을 수 있는 시트가 여럿입니다: {names}</translation>
    </message>
    <message>
        <source>stack limits</source>
        <translation>스택 제한 중량</translation>
    </message>
    <message>
        <source>step {sequence} of {name} is also in row {first}</source>
        <translation>{name}의 {sequence}번 단계가 {first}행에도 있습니다</translation>
    </message>
    <message>
        <source>text that is not EDIFACT was skipped {where}: &quot;{text}&quot;</source>
        <translation>EDIFACT가 아닌 텍스트를 건너뛰었습니다({where}): &quot;{text}&quot;</translation>
    </message>
    <message>
        <source>the JSON is damaged or cut short at line {lineno}, column {colno}</source>
        <translation>JSON이 {lineno}줄 {colno}번째 글자에서 손상되었거나 잘렸습니다</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>JSON의 중첩이 너무 깊습니다</translation>
    </message>
    <message>
        <source>the bay</source>
        <translation>베이</translation>
    </message>
    <message>
        <source>the bay pitch</source>
        <translation>베이 간격</translation>
    </message>
    <message>
        <source>the block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>the call sign or IMO number</source>
        <translation>호출 부호 또는 IMO 번호</translation>
    </message>
    <message>
        <source>the cargo loaded on deck</source>
        <translation>갑판에 싣는 화물</translation>
    </message>
    <message>
        <source>the carrier</source>
        <translation>선사</translation>
    </message>
    <message>
        <source>the cell</source>
        <translation>셀</translation>
    </message>
    <message>
        <source>the cell is kept for other cargo ({marks})</source>
        <translation>다른 화물({marks})용 셀임</translation>
    </message>
    <message>
        <source>the cell is kept for {container}</source>
        <translation>{container} 전용 셀임</translation>
    </message>
    <message>
        <source>the cell is missing</source>
        <translation>셀이 없습니다</translation>
    </message>
    <message>
        <source>the cell is not planned for this cargo ({marks})</source>
        <translation>이 화물({marks})용으로 계획된 셀이 아님</translation>
    </message>
    <message>
        <source>the cell is planned for {marks}, which the yard list does not mark</source>
        <translation>{marks}용으로 계획된 셀이지만 야드 목록에는 그 표시가 없음</translation>
    </message>
    <message>
        <source>the check digit is wrong</source>
        <translation>체크 디지트가 틀립니다</translation>
    </message>
    <message>
        <source>the container is special cargo for cell {cell}</source>
        <translation>셀 {cell}에 지정된 특수 화물임</translation>
    </message>
    <message>
        <source>the container is {actual}, and the cell is for one that is {wanted}</source>
        <translation>컨테이너는 &apos;{actual}&apos;인데 셀의 조건은 &apos;{wanted}&apos;</translation>
    </message>
    <message>
        <source>the container number is missing</source>
        <translation>컨테이너 번호가 없습니다</translation>
    </message>
    <message>
        <source>the container travels in a bundle</source>
        <translation>번들에 묶인 컨테이너임</translation>
    </message>
    <message>
        <source>the crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>the deck or a stack gets heavier than it may, which can be avoided</source>
        <translation>갑판 또는 스택이 허용 중량을 넘으며, 이는 피할 수 있음</translation>
    </message>
    <message>
        <source>the deck or a stack would get heavier than it may</source>
        <translation>갑판 또는 스택이 허용 중량을 넘게 됨</translation>
    </message>
    <message>
        <source>the dispatcher</source>
        <translation>디스패처</translation>
    </message>
    <message>
        <source>the distance</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>the distance from {origin} to itself must be 0, not {metres:g}</source>
        <translation>{origin}에서 같은 곳까지의 거리는 0이어야 합니다({metres:g} 불가)</translation>
    </message>
    <message>
        <source>the distance from {origin} to {target} was given before as {earlier:g}</source>
        <translation>{origin}에서 {target}까지의 거리가 앞에서 {earlier:g} 값으로 나왔습니다</translation>
    </message>
    <message>
        <source>the distance to {target}</source>
        <translation>{target}까지의 거리</translation>
    </message>
    <message>
        <source>the earliest time</source>
        <translation>가장 이른 시각</translation>
    </message>
    <message>
        <source>the earliest time must be seconds from the start of the call, not &apos;{text}&apos;</source>
        <translation>가장 이른 시각은 작업 시작부터의 초여야 합니다(&apos;{text}&apos; 불가)</translation>
    </message>
    <message>
        <source>the encoding may be {names}</source>
        <translation>인코딩이 {names}일 수 있습니다</translation>
    </message>
    <message>
        <source>the file cannot be read: {cause}</source>
        <translation>파일을 읽을 수 없습니다: {cause}</translation>
    </message>
    <message>
        <source>the file is cut short: its table has no end. Export it again</source>
        <translation>파일이 잘려 표의 끝이 없습니다. 다시 내보내세요</translation>
    </message>
    <message>
        <source>the finish bay</source>
        <translation>종료 베이</translation>
    </message>
    <message>
        <source>the finish block</source>
        <translation>종료 블록</translation>
    </message>
    <message>
        <source>the from bay</source>
        <translation>출발 베이</translation>
    </message>
    <message>
        <source>the from block</source>
        <translation>출발 블록</translation>
    </message>
    <message>
        <source>the group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>the headings are not those of a yard, a work schedule, a load list or a layout</source>
        <translation>야드, 작업 스케줄, 적하 목록, 배치도의 머리글이 아닙니다</translation>
    </message>
    <message>
        <source>the kind of cargo in each cell</source>
        <translation>셀별 화물 종류</translation>
    </message>
    <message>
        <source>the least weight, {low:,} kg, is above the greatest, {high:,} kg</source>
        <translation>최소 중량 {low:,} kg이 최대 중량 {high:,} kg보다 큽니다</translation>
    </message>
    <message>
        <source>the line&apos;s weights</source>
        <translation>선사 계획 중량</translation>
    </message>
    <message>
        <source>the message amends an earlier one</source>
        <translation>이전 전문을 수정하는 전문입니다</translation>
    </message>
    <message>
        <source>the message is cut short: it breaks off after segment {last}, with {count} containers read and no closing UNT. Ask for it again</source>
        <translation>전문이 잘렸습니다. 컨테이너 {count}개를 읽은 뒤 세그먼트 {last}에서 UNT 없이 끝납니다. 다시 요청하세요</translation>
    </message>
    <message>
        <source>the message is cut short: its beginning, with the UNH header, is missing</source>
        <translation>전문이 잘려 UNH 헤더가 있는 앞부분이 없습니다</translation>
    </message>
    <message>
        <source>the message only amends an earlier one, so it may not list every load</source>
        <translation>이전 전문을 수정하는 전문이므로 적하 대상이 모두 들어 있지 않을 수 있습니다</translation>
    </message>
    <message>
        <source>the message replaces an earlier one of {count} containers</source>
        <translation>이 전문이 컨테이너 {count}개의 이전 전문을 대체합니다</translation>
    </message>
    <message>
        <source>the message takes back an earlier one, which is not here</source>
        <translation>이전 전문을 취소하는 전문이지만 그 이전 전문이 없습니다</translation>
    </message>
    <message>
        <source>the message&apos;s function {code} is not known; it was read as an original</source>
        <translation>전문 기능 코드({code})를 알 수 없어 원본으로 읽었습니다</translation>
    </message>
    <message>
        <source>the move</source>
        <translation>작업 번호</translation>
    </message>
    <message>
        <source>the next port</source>
        <translation>차항지</translation>
    </message>
    <message>
        <source>the number of bays</source>
        <translation>베이 수</translation>
    </message>
    <message>
        <source>the order of loading</source>
        <translation>적하 순서</translation>
    </message>
    <message>
        <source>the oversize in {text} cannot be read</source>
        <translation>{text}의 규격 초과 치수를 읽을 수 없습니다</translation>
    </message>
    <message>
        <source>the planner has not decided where this special cargo goes</source>
        <translation>이 특수 화물의 위치가 아직 정해지지 않음</translation>
    </message>
    <message>
        <source>the port</source>
        <translation>양하항</translation>
    </message>
    <message>
        <source>the position is not a yard slot</source>
        <translation>위치가 야드 슬롯이 아님</translation>
    </message>
    <message>
        <source>the profile cannot be saved: {cause}</source>
        <translation>프로필을 저장할 수 없습니다: {cause}</translation>
    </message>
    <message>
        <source>the profile was saved by a newer scload</source>
        <translation>더 새로운 scload에서 저장한 프로필입니다</translation>
    </message>
    <message>
        <source>the quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>the quantity is 0</source>
        <translation>수량이 0</translation>
    </message>
    <message>
        <source>the record gives &apos;{heading}&apos; twice, with different values</source>
        <translation>레코드에 &apos;{heading}&apos; 항목이 서로 다른 값으로 두 번 있습니다</translation>
    </message>
    <message>
        <source>the row</source>
        <translation>열</translation>
    </message>
    <message>
        <source>the row has {cells} cells and the header {headed}; a cell that holds the separator needs quotation marks</source>
        <translation>이 행은 {cells}칸인데 머리글은 {headed}칸입니다. 구분 기호가 든 칸은 따옴표로 묶어야 합니다</translation>
    </message>
    <message>
        <source>the same as {yardstick}</source>
        <translation>{yardstick} 대비 동일</translation>
    </message>
    <message>
        <source>the saved ones are {names}</source>
        <translation>저장된 프로필: {names}</translation>
    </message>
    <message>
        <source>the segment count is wrong: UNT says {stated}, but the message has {count} segments</source>
        <translation>세그먼트 수가 맞지 않습니다. UNT에는 {stated}개이지만 실제로는 {count}개입니다</translation>
    </message>
    <message>
        <source>the segments have no terminators, so each line was read as one</source>
        <translation>세그먼트 종결 문자가 없어 한 줄을 한 세그먼트로 읽었습니다</translation>
    </message>
    <message>
        <source>the sequence</source>
        <translation>순서</translation>
    </message>
    <message>
        <source>the ship&apos;s bay, row or tier</source>
        <translation>본선 베이·열·단</translation>
    </message>
    <message>
        <source>the size</source>
        <translation>규격</translation>
    </message>
    <message>
        <source>the stack in the hold in bay {bay:02d}, row {row:02d}</source>
        <translation>{bay:02d}베이 {row:02d}열 선창 스택</translation>
    </message>
    <message>
        <source>the stack on deck in bay {bay:02d}, row {row:02d}</source>
        <translation>{bay:02d}베이 {row:02d}열 갑판 스택</translation>
    </message>
    <message>
        <source>the start bay</source>
        <translation>시작 베이</translation>
    </message>
    <message>
        <source>the start block</source>
        <translation>시작 블록</translation>
    </message>
    <message>
        <source>the table gives no distance between two bays</source>
        <translation>표에 두 베이 사이의 거리가 없습니다</translation>
    </message>
    <message>
        <source>the table has headings but no rows</source>
        <translation>표에 머리글만 있고 행이 없습니다</translation>
    </message>
    <message>
        <source>the table has not been read</source>
        <translation>표를 읽지 않았습니다</translation>
    </message>
    <message>
        <source>the table has several load ports: {listed}</source>
        <translation>표에 선적항이 여럿 있습니다: {listed}</translation>
    </message>
    <message>
        <source>the table is for several vessels; it has {listed}</source>
        <translation>표에 모선이 여럿 있습니다: {listed}</translation>
    </message>
    <message>
        <source>the text is not valid {encoding}</source>
        <translation>올바른 {encoding} 텍스트가 아닙니다</translation>
    </message>
    <message>
        <source>the tier</source>
        <translation>단</translation>
    </message>
    <message>
        <source>the time of departure</source>
        <translation>출항 시각</translation>
    </message>
    <message>
        <source>the to bay</source>
        <translation>도착 베이</translation>
    </message>
    <message>
        <source>the to block</source>
        <translation>도착 블록</translation>
    </message>
    <message>
        <source>the type</source>
        <translation>타입</translation>
    </message>
    <message>
        <source>the web page or XML is damaged</source>
        <translation>웹 페이지나 XML이 손상되었습니다</translation>
    </message>
    <message>
        <source>the weight</source>
        <translation>중량</translation>
    </message>
    <message>
        <source>the workbook has a password; save a copy without one</source>
        <translation>통합 문서에 암호가 있습니다. 암호 없는 사본을 저장하세요</translation>
    </message>
    <message>
        <source>the workbook is damaged ({error})</source>
        <translation>통합 문서가 손상되었습니다({error})</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>통합 문서가 손상되었거나 잘렸습니다</translation>
    </message>
    <message>
        <source>the yard list and the message differ on full or empty; the list counts</source>
        <translation>야드 목록과 전문의 적/공 구분이 다릅니다. 야드 목록을 따릅니다</translation>
    </message>
    <message>
        <source>the yard list and the message give different dangerous goods; both count</source>
        <translation>야드 목록과 전문의 위험물이 다릅니다. 둘 다 적용합니다</translation>
    </message>
    <message>
        <source>there is no column &apos;{heading}&apos;</source>
        <translation>&apos;{heading}&apos; 칼럼이 없습니다</translation>
    </message>
    <message>
        <source>there is no column &apos;{heading}&apos; to filter the rows by</source>
        <translation>행을 거를 &apos;{heading}&apos; 칼럼이 없습니다</translation>
    </message>
    <message>
        <source>there is no group or port {name} to map</source>
        <translation>매핑할 그룹이나 항구가 없습니다: {name}</translation>
    </message>
    <message>
        <source>there is no plan to write a BAPLIE from</source>
        <translation>BAPLIE로 내보낼 계획이 없습니다</translation>
    </message>
    <message>
        <source>there is no profile &apos;{name}&apos;; {saved}</source>
        <translation>&apos;{name}&apos; 프로필이 없습니다. {saved}</translation>
    </message>
    <message>
        <source>there is no sheet &apos;{sheet}&apos;, only {names}</source>
        <translation>&apos;{sheet}&apos; 시트가 없습니다. 있는 시트: {names}</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>그런 파일이 없습니다</translation>
    </message>
    <message>
        <source>there is no table in it: it is empty</source>
        <translation>비어 있어 표가 없습니다</translation>
    </message>
    <message>
        <source>this Office file is not an Excel workbook</source>
        <translation>이 Office 파일은 Excel 통합 문서가 아닙니다</translation>
    </message>
    <message>
        <source>this archive is not an xlsx workbook; unpack it, or save it as xlsx</source>
        <translation>이 압축 파일은 xlsx 통합 문서가 아닙니다. 압축을 풀거나 xlsx로 저장하세요</translation>
    </message>
    <message>
        <source>this is a PDF; export the table as CSV or xlsx</source>
        <translation>PDF 파일입니다. 표를 CSV나 xlsx로 내보내세요</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>파일이 아니라 폴더입니다</translation>
    </message>
    <message>
        <source>this is not a text file, or it is damaged</source>
        <translation>텍스트 파일이 아니거나 손상되었습니다</translation>
    </message>
    <message>
        <source>this is not a text file, or its encoding is not known</source>
        <translation>텍스트 파일이 아니거나 인코딩을 알 수 없습니다</translation>
    </message>
    <message>
        <source>this is not an import profile, or it is damaged</source>
        <translation>가져오기 프로필이 아니거나 손상되었습니다</translation>
    </message>
    <message>
        <source>this is {form}, where {kind} is expected</source>
        <translation>{kind} 표가 필요한데 이 표는 {form}입니다</translation>
    </message>
    <message>
        <source>this web page or XML holds no table; export it as CSV or xlsx</source>
        <translation>이 웹 페이지나 XML에는 표가 없습니다. CSV나 xlsx로 내보내세요</translation>
    </message>
    <message>
        <source>time now</source>
        <translation>현재 시각</translation>
    </message>
    <message>
        <source>too large: a sheet reaches row {rows:,} and column {columns:,}, and scload reads at most {limit:,} cells. Delete stray cells far from the table</source>
        <translation>너무 큽니다. 시트가 {rows:,}행 {columns:,}칼럼까지 이르는데 scload는 최대 {limit:,}칸을 읽습니다. 표에서 멀리 떨어진 칸을 지우세요</translation>
    </message>
    <message>
        <source>too large: scload reads at most {limit:,} {what}</source>
        <translation>너무 큽니다. scload가 읽는 {what} 수는 최대 {limit:,}개입니다</translation>
    </message>
    <message>
        <source>too large: scload reads at most {limit} MB, unpacked</source>
        <translation>너무 큽니다. scload는 압축을 푼 크기로 최대 {limit} MB를 읽습니다</translation>
    </message>
    <message>
        <source>two columns are headed &apos;{heading}&apos;</source>
        <translation>머리글이 &apos;{heading}&apos;인 칼럼이 둘입니다</translation>
    </message>
    <message>
        <source>{bay} (set aside)</source>
        <translation>{bay} (옮겨 둠)</translation>
    </message>
    <message>
        <source>{causes}</source>
        <translation>{causes}</translation>
    </message>
    <message>
        <source>{cause}; {reason}</source>
        <translation>{cause}; {reason}</translation>
    </message>
    <message>
        <source>{cell} has {over} over {under}</source>
        <translation>{cell}: {under} 위에 {over}</translation>
    </message>
    <message>
        <source>{cell} must wait for {other}, but comes first</source>
        <translation>{cell} 셀은 {other} 셀 다음이어야 하는데 먼저 적하됩니다</translation>
    </message>
    <message>
        <source>{clash.crane} and {clash.other} would be too near each other, first in ship bays {clash.bay:02d} and {clash.other_bay:02d} after {hours} h {minutes:02d} min (lifts: {clash.lifts:,}).</source>
        <translation>{clash.crane}, {clash.other}의 간격이 너무 좁아집니다. 처음은 {hours}시간 {minutes:02d}분 후 본선 베이 {clash.bay:02d}, {clash.other_bay:02d}입니다(작업 {clash.lifts:,}건).</translation>
    </message>
    <message>
        <source>{cm} cm behind</source>
        <translation>뒤로 {cm} cm</translation>
    </message>
    <message>
        <source>{cm} cm in front</source>
        <translation>앞으로 {cm} cm</translation>
    </message>
    <message>
        <source>{cm} cm on top</source>
        <translation>위로 {cm} cm</translation>
    </message>
    <message>
        <source>{cm} cm to the left</source>
        <translation>왼쪽으로 {cm} cm</translation>
    </message>
    <message>
        <source>{cm} cm to the right</source>
        <translation>오른쪽으로 {cm} cm</translation>
    </message>
    <message>
        <source>{code}</source>
        <translation>{code}</translation>
    </message>
    <message>
        <source>{code} is no ISO size and type code, so the group carries it as written</source>
        <translation>{code}: ISO 규격·타입 코드가 아니어서 그룹 이름에 그대로 씁니다</translation>
    </message>
    <message>
        <source>{count} at {port}</source>
        <translation>{port} {count}개</translation>
    </message>
    <message>
        <source>{count} cells to load are taken by cargo that stays aboard: {cells}</source>
        <translation>적하할 셀 {count}개에 기적재 화물이 있습니다: {cells}</translation>
    </message>
    <message>
        <source>{count} container numbers are matched without their check digit, such as {given} with {own}</source>
        <translation>컨테이너 번호 {count}개를 체크 디지트 없이 맞췄습니다(예: {given} → {own})</translation>
    </message>
    <message>
        <source>{count} containers are loaded at another terminal; they count as aboard</source>
        <translation>컨테이너 {count}개는 다른 터미널에서 적하하므로 기적재 화물로 봅니다</translation>
    </message>
    <message>
        <source>{count} containers are loaded at {port}; the message has {others}</source>
        <translation>{port} 적하 컨테이너는 {count}개입니다. 전문의 다른 적하항: {others}</translation>
    </message>
    <message>
        <source>{count} containers have no discharge port, first at {place}</source>
        <translation>컨테이너 {count}개에 양하항이 없습니다. 첫 번째: {place}</translation>
    </message>
    <message>
        <source>{count} containers have no size and type, first at {place}</source>
        <translation>컨테이너 {count}개에 규격과 타입이 없습니다. 첫 번째: {place}</translation>
    </message>
    <message>
        <source>{count} cranes have done work, so there cannot be fewer.</source>
        <translation>크레인 {count}대가 이미 작업했으므로 그보다 줄일 수 없습니다.</translation>
    </message>
    <message>
        <source>{count} messages are joined; where they differ, the later counts</source>
        <translation>전문 {count}개를 합쳤습니다. 서로 다르면 나중 것을 따릅니다</translation>
    </message>
    <message>
        <source>{count} rehandles</source>
        <translation>재취급 {count}회</translation>
    </message>
    <message>
        <source>{crane} has containers to discharge. Give that work to another crane first, in the Cranes tab.</source>
        <translation>{crane}에 양하할 컨테이너가 있습니다. 먼저 크레인 탭에서 그 작업을 다른 크레인에 넘기세요.</translation>
    </message>
    <message>
        <source>{crane} has no work left there, and done work cannot change.</source>
        <translation>그곳에는 {crane}의 남은 작업이 없으며, 완료된 작업은 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>{crane} has that work already.</source>
        <translation>이미 {crane}의 작업입니다.</translation>
    </message>
    <message>
        <source>{crane} move {move} takes {container}, but {reason}</source>
        <translation>{crane} {move}번 작업에 {container} 컨테이너를 쓸 수 없습니다: {reason}</translation>
    </message>
    <message>
        <source>{cut}, and containers may be too. Ask for it again</source>
        <translation>{cut}. 컨테이너도 빠졌을 수 있으니 다시 요청하세요</translation>
    </message>
    <message>
        <source>{cut}. The cut lies before the first container; it was read as a {kind}</source>
        <translation>{cut}. 첫 컨테이너보다 앞에서 잘렸으며 {kind} 형식으로 읽었습니다</translation>
    </message>
    <message>
        <source>{early.crane} move {early.move} loads cell {early.cell} before {early.other}, in the same stack, is discharged (such cells: {early.cells:,}).</source>
        <translation>{early.crane} {early.move}번 작업은 같은 스택의 {early.other} 셀을 양하하기 전에 {early.cell} 셀을 적하합니다(해당 셀 {early.cells:,}개).</translation>
    </message>
    <message>
        <source>{early.crane} move {early.move} loads cell {early.cell} before {early.other}, which is beneath it (such cells: {early.cells:,}).</source>
        <translation>{early.crane} {early.move}번 작업은 {early.cell} 셀을 그 아래의 {early.other} 셀보다 먼저 적하합니다(해당 셀 {early.cells:,}개).</translation>
    </message>
    <message>
        <source>{early.crane} move {early.move} loads cell {early.cell} on deck before {early.other} in the hold of that hatch (such cells: {early.cells:,}).</source>
        <translation>{early.crane} {early.move}번 작업은 갑판의 {early.cell} 셀을 같은 해치 선창의 {early.other} 셀보다 먼저 적하합니다(해당 셀 {early.cells:,}개).</translation>
    </message>
    <message>
        <source>{examples}</source>
        <translation>{examples}</translation>
    </message>
    <message>
        <source>{examples} and {more:,} more</source>
        <translation>{examples} 외 {more:,}건</translation>
    </message>
    <message>
        <source>{feet} feet long</source>
        <translation>{feet}피트</translation>
    </message>
    <message>
        <source>{first} (and {count:,} more like it)</source>
        <translation>{first} (같은 내용 {count:,}건 더)</translation>
    </message>
    <message>
        <source>{first} and {second} at {slot}</source>
        <translation>{slot}의 {first}, {second}</translation>
    </message>
    <message>
        <source>{first}, and in {count} more places</source>
        <translation>{first} 외 {count}곳</translation>
    </message>
    <message>
        <source>{group} in {bay}</source>
        <translation>{bay}의 {group}</translation>
    </message>
    <message>
        <source>{heading} is empty</source>
        <translation>{heading} 값이 비어 있음</translation>
    </message>
    <message>
        <source>{heading} is {value}</source>
        <translation>{heading} 값: {value}</translation>
    </message>
    <message>
        <source>{kg:,} kg is {off:,} kg over the {most:,} kg that the cell may take</source>
        <translation>{kg:,} kg으로 셀의 상한 {most:,} kg보다 {off:,} kg 무거움</translation>
    </message>
    <message>
        <source>{kg:,} kg is {off:,} kg under the {least:,} kg that the cell needs</source>
        <translation>{kg:,} kg으로 셀의 하한 {least:,} kg보다 {off:,} kg 가벼움</translation>
    </message>
    <message>
        <source>{labels}</source>
        <translation>{labels}</translation>
    </message>
    <message>
        <source>{loaded} (planned {planned})</source>
        <translation>{loaded} (계획 {planned})</translation>
    </message>
    <message>
        <source>{marks}, for which the line did not plan this cell</source>
        <translation>{marks}, 선사가 이 화물용으로 계획한 셀이 아님</translation>
    </message>
    <message>
        <source>{marks}, where the line planned {planned}</source>
        <translation>{marks}, 선사 계획은 {planned}</translation>
    </message>
    <message>
        <source>{mark} {code}</source>
        <translation>{mark} {code}</translation>
    </message>
    <message>
        <source>{metres} driven</source>
        <translation>주행 {metres}</translation>
    </message>
    <message>
        <source>{move.crane} move {move.number}, from {place}</source>
        <translation>{move.crane} 작업 {move.number}, {place}에서</translation>
    </message>
    <message>
        <source>{names}</source>
        <translation>{names}</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} 외 {count}개</translation>
    </message>
    <message>
        <source>{name} cannot finish at both {one} and {other}</source>
        <translation>{name}의 종료 위치가 {one}, {other} 둘일 수는 없습니다</translation>
    </message>
    <message>
        <source>{name} cannot start at both {one} and {other}</source>
        <translation>{name}의 시작 위치가 {one}, {other} 둘일 수는 없습니다</translation>
    </message>
    <message>
        <source>{name} in {source}</source>
        <translation>{source}의 {name}</translation>
    </message>
    <message>
        <source>{name} is also in row {first}</source>
        <translation>{name}: {first}행에도 있습니다</translation>
    </message>
    <message>
        <source>{name} takes {container}, but {reason}. Plan again first</source>
        <translation>{name}에 {container} 컨테이너를 쓸 수 없습니다: {reason}. 먼저 다시 계획하세요</translation>
    </message>
    <message>
        <source>{name} weighs {kg:,.0f} kg, which is {off:,.0f} kg over the {most:,.0f} kg allowed</source>
        <translation>{name}: {kg:,.0f} kg으로 허용 중량 {most:,.0f} kg보다 {off:,.0f} kg 무거움</translation>
    </message>
    <message>
        <source>{name}, sheet {sheet}</source>
        <translation>{name}, 시트 {sheet}</translation>
    </message>
    <message>
        <source>{name}: {details}</source>
        <translation>{name}: {details}</translation>
    </message>
    <message>
        <source>{number} cannot be written as a container number</source>
        <translation>{number}: 컨테이너 번호로 기록할 수 없습니다</translation>
    </message>
    <message>
        <source>{number} stands in {count} cells, so it is taken for a placeholder</source>
        <translation>{number}: 셀 {count}개에 있어 임시 번호로 봅니다</translation>
    </message>
    <message>
        <source>{number}, as in row {row}</source>
        <translation>{number}, {row}행과 같음</translation>
    </message>
    <message>
        <source>{one} and for {other}</source>
        <translation>{one} 및 {other}</translation>
    </message>
    <message>
        <source>{one} or {other}</source>
        <translation>{one} 또는 {other}</translation>
    </message>
    <message>
        <source>{origin} to {target}</source>
        <translation>{origin} → {target}</translation>
    </message>
    <message>
        <source>{own:,} kg in the yard list but {told:,} kg in the message; the list counts</source>
        <translation>야드 목록에는 {own:,} kg, 전문에는 {told:,} kg입니다. 야드 목록을 따릅니다</translation>
    </message>
    <message>
        <source>{own} ({name}: {other})</source>
        <translation>{own} ({name}: {other})</translation>
    </message>
    <message>
        <source>{own} ({other})</source>
        <translation>{own} ({other})</translation>
    </message>
    <message>
        <source>{own} in the yard list but {told} in the message; the list counts</source>
        <translation>야드 목록에는 {own}, 전문에는 {told}입니다. 야드 목록을 따릅니다</translation>
    </message>
    <message>
        <source>{own} °C in the yard list but {told} °C in the message; the list counts</source>
        <translation>야드 목록에는 {own} °C, 전문에는 {told} °C입니다. 야드 목록을 따릅니다</translation>
    </message>
    <message>
        <source>{place}, {container}: {what}</source>
        <translation>{place}, {container}: {what}</translation>
    </message>
    <message>
        <source>{place}: {cause}</source>
        <translation>{place}: {cause}</translation>
    </message>
    <message>
        <source>{question} (found: {shown})</source>
        <translation>{question}(찾은 머리글: {shown})</translation>
    </message>
    <message>
        <source>{question}. {fix}</source>
        <translation>{question}. {fix}</translation>
    </message>
    <message>
        <source>{share} less than {yardstick}</source>
        <translation>{yardstick} 대비 {share} 단축</translation>
    </message>
    <message>
        <source>{share} more than {yardstick}</source>
        <translation>{yardstick} 대비 {share} 증가</translation>
    </message>
    <message>
        <source>{shortage}. The first to go short is {crane} step {step}</source>
        <translation>{shortage}. {crane} {step}단계부터 부족합니다</translation>
    </message>
    <message>
        <source>{sources}: {count} of the yard&apos;s {total} containers are selected; the rest stay behind</source>
        <translation>{sources}: 야드의 컨테이너 {total}개 중 {count}개가 선택되었고 나머지는 야드에 남습니다</translation>
    </message>
    <message>
        <source>{source} is a project too; open one at a time</source>
        <translation>{source}도 프로젝트입니다. 한 번에 하나만 여세요</translation>
    </message>
    <message>
        <source>{source}: it will select the containers to load once a yard lists them</source>
        <translation>{source}: 야드 목록을 가져오면 적하할 컨테이너를 선택합니다</translation>
    </message>
    <message>
        <source>{source}: not used, since {other} gives the same in more detail</source>
        <translation>{source}: {other}에 같은 내용이 더 자세히 있어 사용하지 않았습니다</translation>
    </message>
    <message>
        <source>{source}: the yard lacks {count} of its containers: {numbers}</source>
        <translation>{source}: 컨테이너 {count}개가 야드에 없습니다: {numbers}</translation>
    </message>
    <message>
        <source>{stripped} as {full}</source>
        <translation>{stripped} → {full}</translation>
    </message>
    <message>
        <source>{subject} at {text}</source>
        <translation>{subject}, 위치 {text}</translation>
    </message>
    <message>
        <source>{text} (row {row})</source>
        <translation>{text}({row}행)</translation>
    </message>
    <message>
        <source>{text} cannot be a number of containers (EQN)</source>
        <translation>{text}: 컨테이너 수량(EQN)으로 볼 수 없습니다</translation>
    </message>
    <message>
        <source>{text}.</source>
        <translation>{text}.</translation>
    </message>
    <message>
        <source>{value} {unit} cannot be a container&apos;s weight and was ignored</source>
        <translation>{value} {unit} 값은 컨테이너 중량으로 볼 수 없어 무시했습니다</translation>
    </message>
    <message>
        <source>{value} {unit} cannot be a temperature; it counts as a live reefer without one</source>
        <translation>{value} {unit} 값은 온도로 볼 수 없어 온도 없는 가동 냉동으로 처리합니다</translation>
    </message>
    <message>
        <source>{warning}: {examples}</source>
        <translation>{warning}: {examples}</translation>
    </message>
    <message>
        <source>{what} &apos;{text}&apos; may be {low:g} or {high:g}</source>
        <translation>{what} &apos;{text}&apos;: {low:g}일 수도 {high:g}일 수도 있습니다</translation>
    </message>
    <message>
        <source>{what} is missing</source>
        <translation>{what} 값이 없습니다</translation>
    </message>
    <message>
        <source>{what} is the spreadsheet&apos;s error {text}</source>
        <translation>{what} 값이 스프레드시트 오류 {text}입니다</translation>
    </message>
    <message>
        <source>{what} must be 1 or more, not {bay}</source>
        <translation>{what} 값은 1 이상이어야 합니다({bay} 불가)</translation>
    </message>
    <message>
        <source>{what} must be a number, not &apos;{text}&apos;</source>
        <translation>{what} 값은 숫자여야 합니다(&apos;{text}&apos; 불가)</translation>
    </message>
    <message>
        <source>{what} must be a whole number, not &apos;{text}&apos;</source>
        <translation>{what} 값은 정수여야 합니다(&apos;{text}&apos; 불가)</translation>
    </message>
    <message>
        <source>{what} must be from {low:,} to {high:,}, not {value}</source>
        <translation>{what} 값은 {low:,}~{high:,} 범위여야 합니다({value} 불가)</translation>
    </message>
    <message>
        <source>{what} {name} is also in {other}; use only one of them</source>
        <translation>{what} {name}: {other}에도 있습니다. 하나만 사용하세요</translation>
    </message>
    <message>
        <source>{yardstick} finish</source>
        <translation>{yardstick} 종료</translation>
    </message>
    <message>
        <source>{yardstick} rehandles</source>
        <translation>{yardstick} 재취급</translation>
    </message>
    <message>
        <source>{yardstick} travel (m)</source>
        <translation>{yardstick} 주행(m)</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; mentions dangerous or oversize cargo, but is not read, so these count as ordinary</source>
        <translation>&apos;{heading}&apos;에 위험물 또는 규격 초과 화물이 언급되어 있으나 이 열은 읽지 않으므로 일반 화물로 봅니다</translation>
    </message>
    <message>
        <source>&apos;{heading}&apos; names no side, so its figure only marks the cargo as oversize</source>
        <translation>&apos;{heading}&apos;에 방향이 없어 수치는 쓰지 않고 규격 초과로만 표시합니다</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a unit of weight, such as kg, t or lb</source>
        <translation>&apos;{text}&apos;: kg, t, lb와 같은 중량 단위가 아닙니다</translation>
    </message>
    <message>
        <source>A full replan found nothing better.</source>
        <translation>전체 재계획으로 더 나은 계획을 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>A full replan would change {count:,} of {open:,} open moves: {gains}.</source>
        <translation>전체 재계획은 남은 작업 {open:,}개 중 {count:,}개를 바꿉니다: {gains}.</translation>
    </message>
    <message>
        <source>All other moves stand. Their planned times may have shifted.</source>
        <translation>다른 작업은 모두 그대로입니다. 예정 시각은 달라졌을 수 있습니다.</translation>
    </message>
    <message>
        <source>Amendment</source>
        <translation>정정서</translation>
    </message>
    <message>
        <source>Amendment for crane {crane}</source>
        <translation>크레인 {crane} 정정서</translation>
    </message>
    <message>
        <source>Amendment for the driver of {name}</source>
        <translation>{name} 기사 정정서</translation>
    </message>
    <message>
        <source>Cancelled: do not load</source>
        <translation>취소: 적하하지 마세요</translation>
    </message>
    <message>
        <source>Cell {above} is done and stands on {cell}. Mark that as not done first</source>
        <translation>완료된 {above} 셀이 {cell} 위에 있습니다. 먼저 그 작업을 미완료로 표시하세요</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>변경 내역</translation>
    </message>
    <message>
        <source>Changes {holder}</source>
        <translation>변경 {holder}</translation>
    </message>
    <message>
        <source>Containers stowed lower than planned: {n}</source>
        <translation>계획보다 낮게 적재되는 컨테이너: {n}</translation>
    </message>
    <message>
        <source>DO NOT LOAD: cells over an empty one: {n}</source>
        <translation>적하 금지: 빈 셀 위의 셀: {n}</translation>
    </message>
    <message>
        <source>Day {number}</source>
        <translation>{number}일차</translation>
    </message>
    <message>
        <source>Do not fetch: goes to {machine}</source>
        <translation>반출하지 마세요: {machine} 장비가 맡습니다</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>식별 코드</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>금</translation>
    </message>
    <message>
        <source>Mark the moves before this one as done first</source>
        <translation>먼저 이 작업 앞의 작업을 완료로 표시하세요</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>월</translation>
    </message>
    <message>
        <source>Moves have been renumbered, so go by the cell and the container. A cancelled move has its old number.</source>
        <translation>작업 번호가 바뀌었으니 셀과 컨테이너를 기준으로 하세요. 취소된 작업은 이전 번호로 표시됩니다.</translation>
    </message>
    <message>
        <source>Moves left out: {n}</source>
        <translation>제외된 작업: {n}</translation>
    </message>
    <message>
        <source>New move</source>
        <translation>새 작업</translation>
    </message>
    <message>
        <source>Revision {new} against revision {old}, which the drivers hold. Moves changed: {count:,}.</source>
        <translation>기사에게 배포된 개정 {old} 대비 개정 {new}. 변경된 작업: {count:,}.</translation>
    </message>
    <message>
        <source>Revision {new} against revision {old}. Moves changed: {count:,}.</source>
        <translation>개정 {old} 대비 개정 {new}. 변경된 작업: {count:,}.</translation>
    </message>
    <message>
        <source>Revision {new} amends revision {old}.</source>
        <translation>개정 {new}: 개정 {old}의 정정본입니다.</translation>
    </message>
    <message>
        <source>Revision {new} changes no open move of revision {old}.</source>
        <translation>개정 {new}: 개정 {old}의 남은 작업을 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>토</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>일</translation>
    </message>
    <message>
        <source>The yard has no container {container}</source>
        <translation>야드에 {container} 컨테이너가 없습니다</translation>
    </message>
    <message>
        <source>There is no earlier revision to amend.</source>
        <translation>정정할 이전 개정이 없습니다.</translation>
    </message>
    <message>
        <source>There is no plan to repair</source>
        <translation>보정할 계획이 없습니다</translation>
    </message>
    <message>
        <source>This plan was repaired with few changes, not searched afresh.</source>
        <translation>이 계획은 새로 탐색하지 않고 최소한의 변경으로 보정한 것입니다.</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>목</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>화</translation>
    </message>
    <message>
        <source>UNSAFE: some cells stand over an empty one. See the summary.</source>
        <translation>위험: 빈 셀 위에 놓이는 셀이 있습니다. 요약을 보세요.</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>수</translation>
    </message>
    <message>
        <source>Work starts on {day} {start:%Y-%m-%d} at {start:%H:%M}. Later times name their day.</source>
        <translation>작업은 {start:%Y-%m-%d}({day}) {start:%H:%M}에 시작합니다. 다음 날부터는 시각에 요일이 붙습니다.</translation>
    </message>
    <message>
        <source>dangerous goods</source>
        <translation>위험물</translation>
    </message>
    <message>
        <source>drive {metres} less</source>
        <translation>주행 {metres} 감소</translation>
    </message>
    <message>
        <source>drive {metres} more</source>
        <translation>주행 {metres} 증가</translation>
    </message>
    <message>
        <source>finish {time} later</source>
        <translation>{time} 늦게 종료</translation>
    </message>
    <message>
        <source>finish {time} sooner</source>
        <translation>{time} 일찍 종료</translation>
    </message>
    <message>
        <source>in another order</source>
        <translation>순서 변경</translation>
    </message>
    <message>
        <source>instead of {old}</source>
        <translation>{old} 대신</translation>
    </message>
    <message>
        <source>inversions {change:+,}</source>
        <translation>중량 역전 {change:+,}</translation>
    </message>
    <message>
        <source>its weight is outside the cell&apos;s limits</source>
        <translation>중량이 셀의 허용 범위를 벗어납니다</translation>
    </message>
    <message>
        <source>left-out moves</source>
        <translation>제외된 작업</translation>
    </message>
    <message>
        <source>live reefers</source>
        <translation>가동 냉동 컨테이너</translation>
    </message>
    <message>
        <source>make it after {move}</source>
        <translation>{move} 다음에 작업</translation>
    </message>
    <message>
        <source>make it first</source>
        <translation>가장 먼저 작업</translation>
    </message>
    <message>
        <source>no longer from {old}</source>
        <translation>이전 위치 {old}에서 변경</translation>
    </message>
    <message>
        <source>no longer to cell {old}</source>
        <translation>이전 셀 {old}에서 변경</translation>
    </message>
    <message>
        <source>now under {containers}</source>
        <translation>이제 {containers} 아래에 있음</translation>
    </message>
    <message>
        <source>oversize cargo</source>
        <translation>규격 초과 화물</translation>
    </message>
    <message>
        <source>rehandles {change:+,}</source>
        <translation>재취급 {change:+,}</translation>
    </message>
    <message>
        <source>set-ups {change}</source>
        <translation>정차 준비 {change}</translation>
    </message>
    <message>
        <source>taken over from {old}</source>
        <translation>{old}에서 인계</translation>
    </message>
    <message>
        <source>the message is a copy of an earlier one, and changes nothing</source>
        <translation>이전 메시지의 사본이므로 바뀌는 것이 없습니다</translation>
    </message>
    <message>
        <source>{cell} takes what was planned for {planned}</source>
        <translation>{planned}에 계획된 화물을 {cell}에 싣습니다</translation>
    </message>
    <message>
        <source>{cell} would stand over {gap}, which stays empty</source>
        <translation>{cell} 셀이 빈 셀 {gap} 위에 놓이게 됩니다</translation>
    </message>
    <message>
        <source>{container} is this move&apos;s own container</source>
        <translation>{container}: 이 작업의 컨테이너입니다</translation>
    </message>
    <message>
        <source>{count} cells are planned for {what}, but no container in the yard is marked so. If one has such cargo, it may go in any cell. The cells: {cells}</source>
        <translation>셀 {count}개가 {what}용으로 계획되어 있으나 야드에 그렇게 표시된 컨테이너가 없습니다. 그런 화물이 있다면 아무 셀에나 실릴 수 있습니다. 해당 셀: {cells}</translation>
    </message>
    <message>
        <source>{left.crane} move {left.move} ({left.group})</source>
        <translation>{left.crane} 작업 {left.move} ({left.group})</translation>
    </message>
    <message>
        <source>{left.crane} move {left.move} ({what}, cell {left.cell})</source>
        <translation>{left.crane} 작업 {left.move} ({what}, 셀 {left.cell})</translation>
    </message>
    <message>
        <source>“{text}” is before the start of work.</source>
        <translation>“{text}”: 작업 시작 전입니다.</translation>
    </message>
    <message>
        <source>“{text}” is not a time in hours and minutes, such as 4:30.</source>
        <translation>“{text}”: 4:30과 같은 시:분 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>a block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>a cell&apos;s earliest time, in seconds</source>
        <translation>셀의 가장 이른 작업 시각(초)</translation>
    </message>
    <message>
        <source>a container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>a crane</source>
        <translation>크레인</translation>
    </message>
    <message>
        <source>a group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>a machine</source>
        <translation>장비</translation>
    </message>
    <message>
        <source>a measure of the quay</source>
        <translation>안벽 치수</translation>
    </message>
    <message>
        <source>a pin&apos;s move</source>
        <translation>고정할 작업 번호</translation>
    </message>
    <message>
        <source>a pin&apos;s quantity</source>
        <translation>고정할 수량</translation>
    </message>
    <message>
        <source>a stack limit in kg</source>
        <translation>스택 중량 한도(kg)</translation>
    </message>
    <message>
        <source>a step of {count} containers has {cells} cells</source>
        <translation>컨테이너가 {count}개인 단계에 셀이 {cells}개 있습니다</translation>
    </message>
    <message>
        <source>a stop of {count} names {named} containers</source>
        <translation>수량이 {count}개인 정차에 컨테이너 {named}개가 지정되어 있습니다</translation>
    </message>
    <message>
        <source>a stop&apos;s quantity</source>
        <translation>정차의 수량</translation>
    </message>
    <message>
        <source>a yard holds counts by bay or single containers, not both</source>
        <translation>야드에는 베이별 수량과 개별 컨테이너 중 한 가지만 넣을 수 있습니다</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>세대 수</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>장비</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>초</translation>
    </message>
    <message>
        <source>the bay pitch of block {name}</source>
        <translation>블록 {name}의 베이 간격</translation>
    </message>
    <message>
        <source>the cost of a weight inversion</source>
        <translation>중량 역전 비용</translation>
    </message>
    <message>
        <source>the crane&apos;s moves an hour</source>
        <translation>크레인의 시간당 작업 수</translation>
    </message>
    <message>
        <source>the crane&apos;s seconds for each hatch</source>
        <translation>크레인의 해치당 이동 시간(초)</translation>
    </message>
    <message>
        <source>the crossover rate</source>
        <translation>교차율</translation>
    </message>
    <message>
        <source>the deck&apos;s tolerance in kg</source>
        <translation>갑판 허용 오차(kg)</translation>
    </message>
    <message>
        <source>the distance from {origin} to {target} cannot be {metres}</source>
        <translation>{origin}에서 {target}까지의 거리가 올바르지 않습니다(입력값: {metres})</translation>
    </message>
    <message>
        <source>the engine must be one of {names}, not {name}</source>
        <translation>엔진은 {names} 중 하나여야 합니다(입력값: {name})</translation>
    </message>
    <message>
        <source>the first second of {name}</source>
        <translation>{name}의 시작 시각(초)</translation>
    </message>
    <message>
        <source>the handling time in seconds</source>
        <translation>취급 시간(초)</translation>
    </message>
    <message>
        <source>the hold&apos;s tolerance in kg</source>
        <translation>선창 허용 오차(kg)</translation>
    </message>
    <message>
        <source>the moves an hour of {name}</source>
        <translation>{name}의 시간당 작업 수</translation>
    </message>
    <message>
        <source>the moves of {name}</source>
        <translation>{name}의 작업 수</translation>
    </message>
    <message>
        <source>the mutation rate</source>
        <translation>돌연변이율</translation>
    </message>
    <message>
        <source>the number of bays in block {name}</source>
        <translation>블록 {name}의 베이 수</translation>
    </message>
    <message>
        <source>the number of cranes</source>
        <translation>크레인 수</translation>
    </message>
    <message>
        <source>the number of machines</source>
        <translation>장비 대수</translation>
    </message>
    <message>
        <source>the number of trailers</source>
        <translation>트레일러 수</translation>
    </message>
    <message>
        <source>the objective must be travel or balanced, not {name}</source>
        <translation>목표는 travel 또는 balanced여야 합니다(입력값: {name})</translation>
    </message>
    <message>
        <source>the operation must be relay or direct, not {name}</source>
        <translation>운영 방식은 relay 또는 direct여야 합니다(입력값: {name})</translation>
    </message>
    <message>
        <source>the places under a crane</source>
        <translation>크레인 아래 자리 수</translation>
    </message>
    <message>
        <source>the population</source>
        <translation>개체 수</translation>
    </message>
    <message>
        <source>the price of the finish time</source>
        <translation>완료 시간의 가중치</translation>
    </message>
    <message>
        <source>the rehandle time in seconds</source>
        <translation>재취급 시간(초)</translation>
    </message>
    <message>
        <source>the route of</source>
        <translation>경로</translation>
    </message>
    <message>
        <source>the seed</source>
        <translation>시드</translation>
    </message>
    <message>
        <source>the set-down time in seconds</source>
        <translation>내려놓는 시간(초)</translation>
    </message>
    <message>
        <source>the set-up time in seconds</source>
        <translation>준비 시간(초)</translation>
    </message>
    <message>
        <source>the time now, in seconds</source>
        <translation>현재 시각(초)</translation>
    </message>
    <message>
        <source>the trailer&apos;s time in seconds</source>
        <translation>트레일러 시간(초)</translation>
    </message>
    <message>
        <source>the travel speed in m/s</source>
        <translation>주행 속도(m/s)</translation>
    </message>
    <message>
        <source>the weight in kg</source>
        <translation>중량(kg)</translation>
    </message>
    <message>
        <source>the weight tolerance in kg</source>
        <translation>중량 허용 오차(kg)</translation>
    </message>
    <message>
        <source>x of block {name}</source>
        <translation>블록 {name}의 x</translation>
    </message>
    <message>
        <source>y of block {name}</source>
        <translation>블록 {name}의 y</translation>
    </message>
    <message>
        <source>{clash.crane} and {clash.other} would be too near each other, first in ship bays {clash.bay:02d} and {clash.other_bay:02d} at {time} (lifts: {clash.lifts:,}).</source>
        <translation>{clash.crane}, {clash.other}의 간격이 너무 좁아집니다. 처음은 {time}, 본선 베이 {clash.bay:02d}, {clash.other_bay:02d}입니다(작업 {clash.lifts:,}건).</translation>
    </message>
    <message>
        <source>{name} is not one of {names}</source>
        <translation>{name}: 다음 중 하나여야 합니다: {names}</translation>
    </message>
    <message>
        <source>{name} needs one rising sequence number for each step</source>
        <translation>{name}: 단계마다 오름차순 순번이 하나씩 필요합니다</translation>
    </message>
    <message>
        <source>{what} must be a whole number, not {value}</source>
        <translation>{what}: 정수여야 합니다(입력값: {value})</translation>
    </message>
    <message>
        <source>{what} must be from {low:,.10g} to {high:,.10g}, not {value}</source>
        <translation>{what}: {low:,.10g}~{high:,.10g} 범위여야 합니다(입력값: {value})</translation>
    </message>
    <message>
        <source>{what} needs a name</source>
        <translation>{what}: 이름이 필요합니다</translation>
    </message>
    <message>
        <source>{what} {name} is listed {count} times</source>
        <translation>{what} {name}: {count}번 중복되어 있습니다</translation>
    </message>
    <message>
        <source>needs the ship&apos;s approval</source>
        <translation>본선 승인 필요</translation>
    </message>
    <message>
        <source>{group}, the line named {container}</source>
        <translation>{group}, 선사 지정 {container}</translation>
    </message>
    <message>
        <source>The cells do not say which are for live reefers. Check that these have a plug: {cells}.</source>
        <translation>어느 셀이 가동 냉동용인지 표시되어 있지 않습니다. 다음 셀에 전원이 있는지 확인하세요: {cells}.</translation>
    </message>
    <message>
        <source>There was no time to search, so a better plan is likely.</source>
        <translation>탐색할 시간이 없었으므로 더 나은 계획이 있을 가능성이 높습니다.</translation>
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
        <source>A stop can change places with the open stops of its step</source>
        <translation>정차는 같은 단계의 미완료 정차와 순서를 바꿀 수 있습니다</translation>
    </message>
    <message>
        <source>Reorder stops</source>
        <translation>정차 순서 변경</translation>
    </message>
    <message>
        <source>The yard has no {group} that suits this move</source>
        <translation>이 작업에 맞는 {group} 컨테이너가 야드에 없습니다</translation>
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
    <message>
        <source>Cargo</source>
        <translation>화물</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>장비</translation>
    </message>
    <message>
        <source>When the pick starts</source>
        <translation>반출 시작 시각</translation>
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
    <name>Notes</name>
    <message>
        <source>Things to check</source>
        <translation>확인 사항</translation>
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
        <source>Decide…</source>
        <translation>결정…</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>보정</translation>
    </message>
    <message>
        <source>Mend the plan with as few changes as can be</source>
        <translation>최소한의 변경으로 계획을 고칩니다</translation>
    </message>
    <message>
        <source>Full Replan</source>
        <translation>전체 재계획</translation>
    </message>
    <message>
        <source>Plan all open moves afresh. Any of them may change</source>
        <translation>남은 작업을 모두 새로 계획합니다. 어느 작업이든 바뀔 수 있습니다</translation>
    </message>
    <message>
        <source>Revision {label} is out of date. Changed since it was made: {parts}.</source>
        <translation>개정 {label} 계획은 최신이 아닙니다. 계획 후 바뀐 항목: {parts}.</translation>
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
    <message>
        <source>Load po&amp;rt</source>
        <translation>선적항(&amp;R)</translation>
    </message>
    <message>
        <source>All ports</source>
        <translation>모든 항</translation>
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
    <message>
        <source>With dangerous goods: {count:,}</source>
        <translation>위험물: {count:,}</translation>
    </message>
    <message>
        <source>Choose the port at which the ship is loading.</source>
        <translation>이 선박이 적하하는 항을 선택하세요.</translation>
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
    <name>PlacingDialog</name>
    <message>
        <source>Place Special Cargo</source>
        <translation>특수 화물 배치</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>중량</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>컨테이너</translation>
    </message>
    <message>
        <source>Cargo</source>
        <translation>화물</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Ship cell</source>
        <translation>본선 셀</translation>
    </message>
    <message>
        <source>Special containers</source>
        <translation>특수 컨테이너</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Planned weight</source>
        <translation>계획 중량</translation>
    </message>
    <message>
        <source>Weight rule</source>
        <translation>중량 규칙</translation>
    </message>
    <message>
        <source>Free cells</source>
        <translation>가능한 셀</translation>
    </message>
    <message>
        <source>Type a cell, or its bay</source>
        <translation>셀 또는 베이 입력</translation>
    </message>
    <message>
        <source>&amp;Place Here</source>
        <translation>여기에 배치(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>보류(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Decide Later</source>
        <translation>나중에 결정(&amp;D)</translation>
    </message>
    <message>
        <source>scload does not check IMDG segregation. Each cell that you choose is listed as needing the ship&apos;s approval.</source>
        <translation>scload는 IMDG 격리를 검사하지 않습니다. 고른 셀은 모두 본선 승인이 필요한 셀로 표시됩니다.</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>{done} of {count} decided</source>
        <translation>{count}개 중 {done}개 결정</translation>
    </message>
    <message>
        <source>Free cells for {container}: {count}</source>
        <translation>{container}에 가능한 셀: {count}개</translation>
    </message>
    <message>
        <source>On deck</source>
        <translation>갑판</translation>
    </message>
    <message>
        <source>In the hold</source>
        <translation>선창</translation>
    </message>
    <message>
        <source>{kg} kg outside</source>
        <translation>{kg} kg 벗어남</translation>
    </message>
</context>
<context>
    <name>PlanButton</name>
    <message>
        <source>&amp;Plan</source>
        <translation>계획(&amp;P)</translation>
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
    <message>
        <source>Make a plan, or repair the one that is being worked (F5)</source>
        <translation>계획을 세우거나 작업 중인 계획을 보정합니다(F5)</translation>
    </message>
</context>
<context>
    <name>PlanCranesDialog</name>
    <message>
        <source>Plan the cranes again</source>
        <translation>크레인 다시 계획</translation>
    </message>
    <message>
        <source>&amp;Keep the load list&apos;s earliest time for each cell</source>
        <translation>적하 목록의 셀별 최초 가능 시각 유지(&amp;K)</translation>
    </message>
    <message>
        <source>The open work is shared and ordered anew, so that the call ends soonest. Done work and pins stay.</source>
        <translation>본선 작업이 가장 빨리 끝나도록 남은 작업을 다시 나누고 순서를 정합니다. 완료된 작업과 고정은 유지됩니다.</translation>
    </message>
    <message>
        <source>Quay &amp;cranes:</source>
        <translation>안벽 크레인 수(&amp;C):</translation>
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
    <message>
        <source>Restore left-out moves</source>
        <translation>제외된 작업 복원</translation>
    </message>
    <message>
        <source>Left-out moves that can be met again, and are restored: {count}</source>
        <translation>다시 가능해져 복원된 작업: {count}</translation>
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
        <source>Pa&amp;ge:</source>
        <translation>페이지(&amp;G):</translation>
    </message>
    <message>
        <source>&amp;Zoom:</source>
        <translation>배율(&amp;Z):</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Crane {name}</source>
        <translation>크레인 {name}</translation>
    </message>
    <message>
        <source>Driver of {name}</source>
        <translation>{name} 기사</translation>
    </message>
    <message>
        <source>&amp;Route maps</source>
        <translation>경로도(&amp;R)</translation>
    </message>
    <message>
        <source>Crane p&amp;lan</source>
        <translation>크레인 계획(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Bay plans</source>
        <translation>베이 플랜(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;For:</source>
        <translation>대상(&amp;F):</translation>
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
    <message>
        <source>Repairing…</source>
        <translation>보정하는 중…</translation>
    </message>
</context>
<context>
    <name>ProgressCommands</name>
    <message>
        <source>&amp;Done up to here, all cranes</source>
        <translation>여기까지 완료, 모든 크레인(&amp;D)</translation>
    </message>
    <message>
        <source>Done up to here, this &amp;crane</source>
        <translation>여기까지 완료, 이 크레인(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Not done from here on</source>
        <translation>여기부터 미완료(&amp;N)</translation>
    </message>
    <message>
        <source>The driver &amp;took another container…</source>
        <translation>기사가 다른 컨테이너를 가져감(&amp;T)…</translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation>완료 표시</translation>
    </message>
    <message>
        <source>Mark not done</source>
        <translation>미완료 표시</translation>
    </message>
    <message>
        <source>Correct a move</source>
        <translation>작업 기록 수정</translation>
    </message>
    <message>
        <source>The container that was loaded by {crane} move {move}:</source>
        <translation>{crane} 작업 {move}에서 실제로 적하한 컨테이너:</translation>
    </message>
    <message>
        <source>{container} is recorded as loaded, but it breaks a rule:</source>
        <translation>{container} 컨테이너를 적하한 것으로 기록했지만 규칙에 어긋납니다:</translation>
    </message>
    <message>
        <source>{done} of the ship&apos;s {total} moves are done</source>
        <translation>본선 작업 {total}건 중 {done}건 완료</translation>
    </message>
    <message>
        <source>Done moves are fixed, so the saving comes from the open moves alone.</source>
        <translation>완료된 작업은 확정되므로 절감은 남은 작업에서만 나옵니다.</translation>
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
    <name>QuayDialog</name>
    <message>
        <source>The ship at the quay</source>
        <translation>안벽의 선박</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>왼쪽</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>오른쪽</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>위</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>아래</translation>
    </message>
    <message>
        <source>At an angle, as now</source>
        <translation>지금처럼 비스듬히</translation>
    </message>
    <message>
        <source>&amp;x, along the aisles</source>
        <translation>x, 통로 방향(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;y, across the aisles</source>
        <translation>y, 통로 직각 방향(&amp;Y)</translation>
    </message>
    <message>
        <source>The point of the quay just ahead of bay 01.</source>
        <translation>01번 베이 바로 앞의 안벽 지점입니다.</translation>
    </message>
    <message>
        <source>The &amp;bow points</source>
        <translation>선수 방향(&amp;B)</translation>
    </message>
    <message>
        <source>From &amp;hatch to hatch</source>
        <translation>해치 간격(&amp;H)</translation>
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
        <source>Leave Out Moves</source>
        <translation>작업 제외</translation>
    </message>
    <message>
        <source>&amp;Leave Them Out</source>
        <translation>제외(&amp;L)</translation>
    </message>
    <message>
        <source>Containers that come down, so that none stands on air: {count}.</source>
        <translation>빈 셀 위에 놓이지 않도록 내려 싣는 컨테이너: {count}.</translation>
    </message>
    <message>
        <source>The moves stay listed, and return when they can be met again.</source>
        <translation>제외된 작업은 목록에 남고, 다시 가능해지면 복원됩니다.</translation>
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
    <message>
        <source>No warning holds any longer.</source>
        <translation>남아 있는 경고가 없습니다.</translation>
    </message>
    <message>
        <source>List &amp;every row</source>
        <translation>모든 행 표시(&amp;E)</translation>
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
        <source>Searching…</source>
        <translation>탐색 중…</translation>
    </message>
    <message>
        <source>Loading: {time}</source>
        <translation>적하 시간: {time}</translation>
    </message>
    <message>
        <source>Both include the done moves, so only the rest shows a saving.</source>
        <translation>두 값 모두 완료 작업을 포함하므로 단축 효과는 남은 작업에서만 나타납니다.</translation>
    </message>
    <message>
        <source>Best so far: {figures}</source>
        <translation>현재 최선: {figures}</translation>
    </message>
    <message>
        <source>{metres}, {share} less than {yardstick}</source>
        <translation>{metres}, {yardstick} 대비 {share} 단축</translation>
    </message>
    <message>
        <source>loaded in {time}</source>
        <translation>적하 {time}</translation>
    </message>
    <message>
        <source>rehandles: {count}</source>
        <translation>재취급: {count}</translation>
    </message>
    <message>
        <source>{metres} driven</source>
        <translation>주행 {metres}</translation>
    </message>
    <message>
        <source>Loading takes at least {time}</source>
        <translation>적하 시간 하한 {time}</translation>
    </message>
    <message>
        <source>Revision {number}</source>
        <translation>개정 {number}</translation>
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
    <message>
        <source>{machine} stop {stop}: {what} from {bay} at {time}, {crane} move {move}</source>
        <translation>{machine} {stop}번 정차: {time}, {bay}에서 {what}, {crane} {move}번 작업</translation>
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
    <message>
        <source>Thicker: more drives.</source>
        <translation>굵을수록 주행이 많음.</translation>
    </message>
    <message>
        <source>Bay {bays}</source>
        <translation>베이 {bays}</translation>
    </message>
</context>
<context>
    <name>RouteView</name>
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
    <message>
        <source>Moves: {moves}. Travel: {metres}. Thicker lines carry more drives.</source>
        <translation>작업: {moves}. 주행: {metres}. 선이 굵을수록 주행이 많습니다.</translation>
    </message>
    <message>
        <source>Whose route is shown</source>
        <translation>경로를 표시할 대상</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>모든 장비</translation>
    </message>
    <message>
        <source>All for {crane}</source>
        <translation>{crane} 작업 전체</translation>
    </message>
</context>
<context>
    <name>ScheduleView</name>
    <message>
        <source>Crane warnings: see the Cranes tab.</source>
        <translation>크레인 경고: 크레인 탭을 확인하세요.</translation>
    </message>
</context>
<context>
    <name>ServiceDialog</name>
    <message>
        <source>Machines in Service</source>
        <translation>가동 장비</translation>
    </message>
    <message>
        <source>{crane} carrier</source>
        <translation>{crane} 캐리어</translation>
    </message>
    <message>
        <source>Untick a machine to take it out, and tick it to put it back. Mark the moves that are done first: the next plan gives its other moves to the rest.</source>
        <translation>장비를 빼려면 선택을 해제하고, 다시 투입하려면 선택하세요. 끝난 작업을 먼저 완료로 표시하세요. 다음 계획에서 남은 작업을 다른 장비에 배정합니다.</translation>
    </message>
    <message>
        <source>Change the machines in service</source>
        <translation>가동 장비 변경</translation>
    </message>
    <message>
        <source>Without a carrier: {cranes}. The other carriers can serve all cranes as a pool.</source>
        <translation>캐리어가 없는 크레인: {cranes}. 나머지 캐리어를 풀로 묶어 모든 크레인을 맡길 수 있습니다.</translation>
    </message>
    <message>
        <source>&amp;Pool the Rest</source>
        <translation>나머지를 풀로 묶기(&amp;P)</translation>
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
    <message>
        <source>The ship&apos;s place is a guess. Drag her to her berth under Yard.</source>
        <translation>선박 위치는 추정입니다. 야드 탭에서 선박을 선석으로 끌어 놓으세요.</translation>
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
    <message>
        <source>Name the vessel</source>
        <translation>선명 입력</translation>
    </message>
    <message>
        <source>Print A&amp;mendment…</source>
        <translation>정정서 인쇄(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>보정(&amp;R)</translation>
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
        <source>Page {number} of {count}</source>
        <translation>{number} / {count}쪽</translation>
    </message>
    <message>
        <source>Sheet {number} of {count} in this set</source>
        <translation>이 묶음의 {number}번째 장(총 {count}장)</translation>
    </message>
</context>
<context>
    <name>ShipView</name>
    <message>
        <source>The plan has no ship cells. Open a load list or a stowage message.</source>
        <translation>계획에 본선 셀이 없습니다. 적하 목록이나 적부 전문을 여세요.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Plan.</source>
        <translation>아직 계획이 없습니다. [계획]을 누르세요.</translation>
    </message>
    <message>
        <source>&amp;Large cells</source>
        <translation>셀 크게(&amp;L)</translation>
    </message>
    <message>
        <source>Show every letter and container number, and scroll</source>
        <translation>모든 문자와 컨테이너 번호를 표시하고 스크롤합니다</translation>
    </message>
    <message>
        <source>Bay {name} from astern</source>
        <translation>베이 {name}, 선미에서 본 모습</translation>
    </message>
    <message>
        <source>All bays, from the bow</source>
        <translation>전체 베이(선수부터)</translation>
    </message>
    <message>
        <source>Select a cell with a click or the arrow keys. Backspace shows all bays.</source>
        <translation>클릭이나 화살표 키로 셀을 선택하세요. Backspace를 누르면 전체 베이가 보입니다.</translation>
    </message>
    <message>
        <source>Click a bay to open it.</source>
        <translation>베이를 클릭하면 열립니다.</translation>
    </message>
</context>
<context>
    <name>SizeChart</name>
    <message>
        <source>Chart of finish time against the number of machines</source>
        <translation>장비 수에 따른 완료 시간 차트</translation>
    </message>
    <message>
        <source>Hours until the ship is loaded</source>
        <translation>적하 완료까지 걸리는 시간</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>장비 수</translation>
    </message>
    <message>
        <source>Dispatcher</source>
        <translation>디스패처</translation>
    </message>
    <message>
        <source>No plan can beat</source>
        <translation>하한</translation>
    </message>
    <message>
        <source>Fewest that keep the cranes fed</source>
        <translation>크레인이 쉬지 않는 최소 대수</translation>
    </message>
</context>
<context>
    <name>SizeDialog</name>
    <message>
        <source>How Many Machines Do I Need?</source>
        <translation>장비가 몇 대 필요한가요?</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>계산 중…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>중지(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Use This Pool</source>
        <translation>이 풀 사용(&amp;U)</translation>
    </message>
    <message>
        <source>Change the number of machines</source>
        <translation>장비 수 변경</translation>
    </message>
    <message>
        <source>For a pool that serves all cranes and hands to trailers.</source>
        <translation>모든 크레인을 맡아 트레일러에 인계하는 풀 기준입니다.</translation>
    </message>
    <message>
        <source>For a pool of straddle carriers that drive to the quay.</source>
        <translation>안벽까지 직접 운반하는 스트래들 캐리어 풀 기준입니다.</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>장비 수(&amp;M)</translation>
    </message>
    <message>
        <source>Cannot plan yet. {first}.</source>
        <translation>아직 계획할 수 없습니다. {first}.</translation>
    </message>
    <message>
        <source>Stopped. A pool of {count} keeps the cranes fed; a smaller one may too.</source>
        <translation>중지했습니다. {count}대면 크레인이 쉬지 않으며, 더 적어도 될 수 있습니다.</translation>
    </message>
    <message>
        <source>Stopped before a pool was found that keeps the cranes fed.</source>
        <translation>크레인이 쉬지 않는 대수를 찾기 전에 중지했습니다.</translation>
    </message>
    <message>
        <source>A pool of {count} keeps the cranes fed: loaded in {time}.</source>
        <translation>{count}대면 크레인이 쉬지 않습니다: 적하 {time}.</translation>
    </message>
    <message>
        <source>No pool keeps the cranes fed: they wait however many machines there are. A pool of {count} loads soonest, in {time}.</source>
        <translation>장비를 늘려도 크레인 대기가 남습니다. {count}대일 때 가장 빠르며, 적하에 {time} 걸립니다.</translation>
    </message>
    <message>
        <source>This number has not been tried.</source>
        <translation>이 대수는 계산하지 않았습니다.</translation>
    </message>
    <message>
        <source>Loaded in {time}, with {metres} driven. No plan takes less than {bound}.</source>
        <translation>적하 {time}, 주행 {metres}. 어떤 계획도 {bound}보다 짧을 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>SpecialCargoQuestion</name>
    <message>
        <source>Decide on special cargo</source>
        <translation>특수 화물 결정</translation>
    </message>
    <message>
        <source>Special Cargo</source>
        <translation>특수 화물</translation>
    </message>
    <message>
        <source>The yard has dangerous, oversize or bundled cargo, and the load list does not say where it goes.

Containers to decide on: {count}</source>
        <translation>야드에 위험물, 규격 초과 또는 번들 화물이 있는데 적하 목록에는 그 위치가 없습니다.

결정할 컨테이너: {count}개</translation>
    </message>
    <message>
        <source>scload does not check IMDG segregation. Whether you or scload choose the cells, each is listed as needing the ship&apos;s approval.</source>
        <translation>scload는 IMDG 격리를 검사하지 않습니다. 직접 고르든 scload가 고르든 해당 셀은 모두 본선 승인이 필요한 셀로 표시됩니다.</translation>
    </message>
    <message>
        <source>&amp;Place by Hand…</source>
        <translation>직접 배치(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Hold Them</source>
        <translation>보류(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Let scload Place Them</source>
        <translation>scload가 배치(&amp;L)</translation>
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
        <source>The container that the message &amp;names</source>
        <translation>전문에 지정된 컨테이너(&amp;N)</translation>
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
        <source>Not named</source>
        <translation>미지정</translation>
    </message>
    <message>
        <source>&amp;Any container that suits it (less travel)</source>
        <translation>조건에 맞는 아무 컨테이너(주행 감소)(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Keep the present work schedule; take only the containers&apos; details</source>
        <translation>현재 작업 스케줄을 유지하고 컨테이너 정보만 가져오기(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Vessel and voyage:</source>
        <translation>선명과 항차(&amp;V):</translation>
    </message>
    <message>
        <source>Your &amp;port:</source>
        <translation>현재 항구(&amp;P):</translation>
    </message>
    <message>
        <source>Your &amp;terminal:</source>
        <translation>현재 터미널(&amp;T):</translation>
    </message>
    <message>
        <source>{port}: {count:,} containers to load</source>
        <translation>{port}: 적하 컨테이너 {count:,}개</translation>
    </message>
    <message>
        <source>{port}: the ship&apos;s arrival, nothing to load</source>
        <translation>{port}: 입항 적부도, 적하 없음</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>모두</translation>
    </message>
    <message>
        <source>scload takes from it what is discharged here and what stays aboard.</source>
        <translation>여기서 양하할 화물과 기적재 화물을 가져옵니다.</translation>
    </message>
    <message>
        <source>scload shares the hatches so that the call ends soonest. You can change that in the Cranes tab.</source>
        <translation>작업이 가장 빨리 끝나도록 scload가 해치를 배분합니다. 크레인 탭에서 바꿀 수 있습니다.</translation>
    </message>
    <message>
        <source>Dangerous, oversize and bundled cargo keeps its cell either way.</source>
        <translation>위험물, 규격 초과, 번들 화물은 어느 경우에도 지정된 셀을 유지합니다.</translation>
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
        <source>New projects will start without a layout.</source>
        <translation>새 프로젝트는 배치도 없이 시작합니다.</translation>
    </message>
    <message>
        <source>Saved {name}. It has the blocks, but not the quay.</source>
        <translation>{name} 파일을 저장했습니다. 블록만 들어 있고 안벽은 들어 있지 않습니다.</translation>
    </message>
    <message>
        <source>New projects will start with this layout and these machines.</source>
        <translation>새 프로젝트는 이 배치도와 장비로 시작합니다.</translation>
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
    <message>
        <source>Fetched by {machine}.</source>
        <translation>담당 장비 {machine}.</translation>
    </message>
    <message>
        <source>Set down at {time}.</source>
        <translation>{time}에 내려놓음.</translation>
    </message>
    <message>
        <source>{who}: finish at {finish}. Crane waiting: {idle}.</source>
        <translation>{who}: {finish} 완료. 크레인 대기: {idle}.</translation>
    </message>
    <message>
        <source>{who}: finish at {finish}. Waiting for bays: {bays}.</source>
        <translation>{who}: {finish} 완료. 베이 대기: {bays}.</translation>
    </message>
    <message>
        <source>Row above</source>
        <translation>위 행</translation>
    </message>
    <message>
        <source>Row below</source>
        <translation>아래 행</translation>
    </message>
</context>
<context>
    <name>TimesDialog</name>
    <message>
        <source>Rate and breaks of {crane}</source>
        <translation>{crane}의 작업 속도와 휴식</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>The same breaks for &amp;all cranes</source>
        <translation>모든 크레인에 같은 휴식 적용(&amp;A)</translation>
    </message>
    <message>
        <source>Hours and minutes from the start of work, such as 4:00-4:30, 8:00-9:00.</source>
        <translation>작업 시작부터의 시간과 분입니다. 예: 4:00-4:30, 8:00-9:00</translation>
    </message>
    <message>
        <source>&amp;Moves an hour:</source>
        <translation>시간당 작업 수(&amp;M):</translation>
    </message>
    <message>
        <source>At the ship &amp;from:</source>
        <translation>본선 투입 시각(&amp;F):</translation>
    </message>
    <message>
        <source>&amp;Breaks:</source>
        <translation>휴식(&amp;B):</translation>
    </message>
    <message>
        <source>“{text}” is not a break. Give its start and a later end: 4:00-4:30.</source>
        <translation>“{text}”: 휴식 시간이 아닙니다. 시작과 그보다 늦은 끝을 입력하세요. 예: 4:00-4:30</translation>
    </message>
    <message>
        <source>Clock times, such as 12:00-12:30. Name a later day: {example}.</source>
        <translation>12:00-12:30처럼 시각을 입력하세요. 다음 날 이후는 요일을 붙입니다: {example}.</translation>
    </message>
</context>
<context>
    <name>VesselDialog</name>
    <message>
        <source>Which Ship Are the Sheets For?</source>
        <translation>어느 선박의 지시서입니까?</translation>
    </message>
    <message>
        <source>The name stands on every page, so that no driver works from another ship&apos;s.</source>
        <translation>기사가 다른 선박의 지시서로 작업하지 않도록 모든 쪽에 선명을 인쇄합니다.</translation>
    </message>
    <message>
        <source>&amp;Vessel</source>
        <translation>선명(&amp;V)</translation>
    </message>
    <message>
        <source>V&amp;oyage</source>
        <translation>항차(&amp;O)</translation>
    </message>
</context>
<context>
    <name>WayOfWorking</name>
    <message>
        <source>&amp;One carrier per crane, handing to trailers</source>
        <translation>크레인마다 캐리어 한 대, 트레일러에 인계(&amp;O)</translation>
    </message>
    <message>
        <source>A poo&amp;l for all cranes, handing to trailers</source>
        <translation>모든 크레인이 장비 풀을 공유, 트레일러에 인계(&amp;L)</translation>
    </message>
    <message>
        <source>Straddle carriers that drive to the &amp;quay</source>
        <translation>스트래들 캐리어가 안벽까지 직접 운반(&amp;Q)</translation>
    </message>
    <message>
        <source>Machi&amp;nes in service</source>
        <translation>가동 장비 수(&amp;N)</translation>
    </message>
    <message>
        <source>This needs the ship&apos;s cells, from a load list or a stowage message.</source>
        <translation>적하 목록이나 적부 전문의 선박 셀 정보가 필요합니다.</translation>
    </message>
    <message>
        <source>Each carrier stays in the yard and picks for its own crane alone.</source>
        <translation>각 캐리어는 야드에 머물며 자기 크레인의 컨테이너만 픽업합니다.</translation>
    </message>
    <message>
        <source>The machines stay in the yard, and any of them picks for any crane.</source>
        <translation>장비는 야드에 머물며, 어느 장비든 모든 크레인의 컨테이너를 픽업합니다.</translation>
    </message>
    <message>
        <source>Any carrier serves any crane, and sets the container down under it. The drives depend on where the ship lies: drag her to her berth under Yard.</source>
        <translation>어느 캐리어든 모든 크레인을 맡아 그 아래에 컨테이너를 내려놓습니다. 주행 거리는 선박 위치에 따라 달라지므로, 야드 탭에서 선박을 선석으로 끌어 놓으세요.</translation>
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
        <source>Cost of a weight &amp;inversion</source>
        <translation>중량 역전 한 건의 비용(&amp;I)</translation>
    </message>
    <message>
        <source>Limits count the cargo already aboard. A stack that the line planned above its limit may stay at that weight.</source>
        <translation>제한 중량에는 이미 실린 화물도 포함됩니다. 선사가 제한보다 무겁게 계획한 스택은 그 중량까지 허용됩니다.</translation>
    </message>
    <message>
        <source>Heavy over light allowed on &amp;deck</source>
        <translation>갑판의 중량 역전 허용치(&amp;D)</translation>
    </message>
    <message>
        <source>Heavy over light allowed in the &amp;hold</source>
        <translation>선창의 중량 역전 허용치(&amp;H)</translation>
    </message>
    <message>
        <source>The ship&apos;s stack limits</source>
        <translation>본선 스택 제한 중량</translation>
    </message>
    <message>
        <source>On deck</source>
        <translation>갑판</translation>
    </message>
    <message>
        <source>In the hold</source>
        <translation>선창</translation>
    </message>
    <message>
        <source>20 feet</source>
        <translation>20피트</translation>
    </message>
    <message>
        <source>40 feet</source>
        <translation>40피트</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>The machine time that you would spend to avoid one heavy container over a light one. Driving, a stop and a rehandle cost their times under Equipment. None of these counts if you minimise driving distance alone.</source>
        <translation>가벼운 컨테이너 위에 무거운 컨테이너가 놓이는 일 한 건을 피하려고 들일 수 있는 장비 시간입니다. 주행, 정차, 재취급 비용은 [장비] 탭의 시간을 따릅니다. 주행 거리만 최소화할 때는 모두 반영되지 않습니다.</translation>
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
    <message>
        <source>Cranes</source>
        <translation>크레인</translation>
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
    <message>
        <source>Ship</source>
        <translation>본선</translation>
    </message>
    <message>
        <source>The ship lies across block {name}. Drag her to her berth.</source>
        <translation>선박이 {name} 블록과 겹칩니다. 선석으로 끌어 놓으세요.</translation>
    </message>
    <message>
        <source>The ship&apos;s place is a guess. Drag her to her berth.</source>
        <translation>선박 위치는 추정입니다. 선석으로 끌어 놓으세요.</translation>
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
    <message>
        <source>Move the ship</source>
        <translation>선박 이동</translation>
    </message>
    <message>
        <source>Turn the ship</source>
        <translation>선박 회전</translation>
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
    <message>
        <source>The ship, with her bay numbers. Drag to move her; R turns her.</source>
        <translation>선박과 베이 번호입니다. 끌어서 옮기고, R 키로 돌립니다.</translation>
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
